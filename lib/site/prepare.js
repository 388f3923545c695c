// npm runs this before it packs the package or installs it from git, and also after a plain install in a checkout.
import {execSync} from "node:child_process";

const {npm_command: command = "", INIT_CWD: calledFrom} = process.env;
const isCheckoutInstall = ["install", "ci"].includes(command) && calledFrom === process.cwd();

// A checkout builds the site when asked to, which spares each install a few minutes.
// Output goes to standard error, as `npm pack` prints the tarball's name on standard output.
for (const script of isCheckoutInstall ? ["compile"] : ["setup", "compile", "build"])
  execSync(`npm run -s ${script}`, {stdio: ["ignore", 2, 2]});
