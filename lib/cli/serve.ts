import {once} from "node:events";
import {createServer} from "node:http";
import type {AddressInfo} from "node:net";
import sirv from "sirv";
import {InputError} from "../numeric/input-error.js";
import {builtSite} from "./built-site.js";
import {readArguments, type Command} from "./command.js";

const LOOPBACK = "127.0.0.1";

export const serve: Command = {
  usage: "serve [--port N]",
  summary: "serves the built book on this computer only, at port 3000 by default",
  async run(args) {
    const {port = "3000"} = readArguments(this.usage, args, 0, {port: {type: "string"}}).values;
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new InputError(`--port must be a whole number from 0 to 65535, not ${JSON.stringify(port)}`);
    // sirv lists the site's files once and looks requests up in that list, so no address can reach another file.
    const server = createServer(sirv(builtSite(), {etag: true}));
    try {
      await once(server.listen(Number(port), LOOPBACK), "listening");
    } catch (error) {
      const cause = (error as NodeJS.ErrnoException).code === "EADDRINUSE" ? "it is in use" : (error as Error).message;
      throw new InputError(`cannot listen on port ${port}: ${cause}; choose another with --port`);
    }
    console.log(`The book is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
    return 0;
  }
};
