// Cells for a chapter. Each takes the page's `assumptions(...)`, and belongs in a block that does not read them, so
// that it is built once.
import type {PageAssumptions} from "../assumptions/page.js";
import {createCell} from "./cell.js";
import type {OwnFormula} from "./messages.js";
import type {TrialName, TrialOf} from "./trials/index.js";

export {comparison, ownColours} from "./comparison.js";
export {rankingTable} from "./ranking-table.js";

type Page = Pick<PageAssumptions<unknown>, "bar">;

/** `display(editableCell(page, "1958/premium", "display(assumptions.age);"))`. The id is unique in the book. */
export function editableCell(page: Page | undefined, id: string, code: string): HTMLElement {
  return createCell({id, code: code.trim(), bar: page?.bar}).element;
}

type FormulaOf<Name extends TrialName> = OwnFormula<
  TrialOf<Name>["targets"][number],
  ReturnType<TrialOf<Name>["judge"]>
>;

/**
 * A cell whose code proposes formulas with `approximate`. For `view(...)`, which gives each with its trial's verdict.
 * `onRun` is called after a run that the reader asked for.
 */
export function ownFormulas<Name extends TrialName>(
  page: Page,
  trial: Name,
  code: string,
  onRun?: (formulas: FormulaOf<Name>[]) => void
): HTMLElement & {value: FormulaOf<Name>[]} {
  const input = Object.assign(document.createElement("div"), {value: [] as FormulaOf<Name>[]});
  const {element} = createCell({
    id: `${trial}/own-formulas`,
    code: code.trim(),
    bar: page.bar,
    trial,
    onResult({formulas}, asked) {
      input.value = formulas as FormulaOf<Name>[];
      input.dispatchEvent(new Event("input"));
      if (asked) onRun?.(input.value);
    }
  });
  // Typing is no new value.
  element.oninput = (event) => event.stopPropagation();
  input.append(element);
  return input;
}
