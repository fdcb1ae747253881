import { Transaction } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";
import { DEFAULT_REGIME } from "../../../oracle/regimes/index.js";
import type { PlaygroundData } from "../../html/playground.js";
import { button, fill, h } from "../dom.js";
import { card } from "../widgets.js";
import { createEditor, goToName, select } from "./editor.js";
import { analysisOf, currentName, occurrencesOf, setAnalysis } from "./marks.js";
import { NameView } from "./name-view.js";
import { OracleWorker } from "./oracle-worker.js";
import { OutcomesView } from "./outcomes-view.js";
import { regimeMenu } from "./regime-menu.js";
import { remarksView } from "./remarks-view.js";
import type { Analysis } from "./worker/analysis.js";
import type { Place } from "./worker/remarks.js";

const TYPING_PAUSE_MILLISECONDS = 200;

/** The editor, and the oracle's answers for what is in it. */
export class Workbench {
  readonly element: HTMLElement;
  /** None until the user or a link chooses one. */
  regime?: string;
  private readonly editor = createEditor((update) => this.updated(update));
  private readonly menu = regimeMenu((regime) => this.choose(regime));
  private readonly pasteNote = h("p", { class: "notice", hidden: true });
  private readonly remarks = h("div", { class: "remarks" });
  private readonly nameView: NameView;
  private readonly outcomes = new OutcomesView({
    explainUnder: (regime) => this.choose(regime),
    reveal: (place) => this.reveal(place),
    stop: () => this.runner.cancel(),
    run: () => this.run(),
  });
  // Two workers, so that names are explained while a long program runs.
  private readonly analyser: OracleWorker<"analysis">;
  private readonly runner: OracleWorker<"outcomes">;
  private pause?: ReturnType<typeof setTimeout>;

  /** `changed` is told of a new text or regime, once typing has paused. */
  constructor(
    { worker, rules }: PlaygroundData,
    private readonly changed: () => void,
  ) {
    const script = URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));
    const failure = (message: string): string => `The oracle failed, which is no fault of the program: ${message}`;
    this.analyser = new OracleWorker("analysis", script, {
      replied: ({ answer }) => this.showAnalysis(answer),
      failed: (message) => this.showNoAnalysis(failure(message)),
    });
    this.runner = new OracleWorker("outcomes", script, {
      replied: (reply) => this.outcomes.replied(reply),
      failed: (message) => this.outcomes.halt(failure(message)),
    });
    this.nameView = new NameView(rules);
    this.element = this.layOut();
  }

  get text(): string {
    return this.editor.state.doc.toString();
  }

  /** Undo brings the earlier text back. */
  load(text: string, regime: string | undefined): void {
    this.regime = regime;
    this.menu.value = regime ?? DEFAULT_REGIME;
    const changes = { from: 0, to: this.editor.state.doc.length, insert: text };
    const annotations = [Transaction.userEvent.of("open"), Transaction.addToHistory.of(changes.to > 0)];
    this.editor.dispatch({ changes, selection: { anchor: 0 }, effects: setAnalysis.of(undefined), annotations });
    this.editor.scrollDOM.scrollTop = 0;
    this.refresh();
  }

  private layOut(): HTMLElement {
    const step = (label: string, sign: string, direction: 1 | -1): HTMLElement =>
      button({ "aria-label": label, title: `${label} (${direction === 1 ? "" : "Shift+"}F8)` }, sign, () =>
        goToName(this.editor, direction),
      );
    const legend = h(
      "div",
      { class: "legend row small" },
      h("code", {}, "global"),
      h("code", { class: "local" }, "local"),
      h("code", { class: "same-variable" }, "same variable"),
      h("code", { class: "remarked" }, "finding"),
    );
    const steps = h("div", { class: "row" }, step("Previous name", "←", -1), step("Next name", "→", 1));
    const program = card(
      "Program",
      h("label", { class: "row small" }, h("span", { class: "muted" }, "Explain under"), this.menu),
      this.pasteNote,
      this.editor.dom,
      h("div", { class: "name-bar row spread" }, legend, steps),
      this.nameView.element,
    );
    program.classList.add("program");
    const explained = h("div", { class: "stack" }, program, card("Findings", undefined, this.remarks));
    return h("div", { class: "workbench" }, explained, this.outcomes.element);
  }

  private updated({ state, docChanged }: ViewUpdate): void {
    if (docChanged) {
      // Whatever is still being worked out is for a text that is gone.
      this.analyser.cancel();
      this.runner.cancel();
      this.outcomes.wait();
      this.remarks.setAttribute("aria-busy", "true");
      clearTimeout(this.pause);
      this.pause = setTimeout(() => this.refresh(), TYPING_PAUSE_MILLISECONDS);
    }
    const isFresh = analysisOf(state) !== undefined;
    this.nameView.element.setAttribute("aria-busy", String(!isFresh));
    const name = currentName(state);
    if (isFresh) this.nameView.show(name, name ? occurrencesOf(state, name) : []);
  }

  private refresh(): void {
    clearTimeout(this.pause);
    this.analyse();
    this.run();
  }

  private analyse(): void {
    this.remarks.setAttribute("aria-busy", "true");
    this.analyser.ask(this.text, this.regime);
    this.changed();
  }

  private run(): void {
    this.outcomes.wait();
    this.runner.ask(this.text);
  }

  private choose(regime: string): void {
    this.regime = this.menu.value = regime;
    this.analyse();
  }

  private showAnalysis(analysis: Analysis): void {
    this.editor.dispatch({ effects: setAnalysis.of(analysis) });
    this.menu.value = analysis.regime;
    this.pasteNote.textContent = analysis.note ?? "";
    this.pasteNote.hidden = analysis.note === undefined;
    this.outcomes.markRegime(analysis.regime);
    fill(
      this.remarks,
      remarksView(analysis, (place) => this.reveal(place)),
    );
    this.remarks.setAttribute("aria-busy", "false");
  }

  private showNoAnalysis(message: string): void {
    this.editor.dispatch({ effects: setAnalysis.of(undefined) });
    this.nameView.show(undefined, []);
    fill(this.remarks, h("p", { class: "padded", role: "alert" }, message));
    this.remarks.setAttribute("aria-busy", "false");
  }

  private reveal(place: Place): void {
    if (!analysisOf(this.editor.state)) return;
    select(this.editor, place);
    this.editor.focus();
  }
}
