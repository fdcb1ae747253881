import { atMost, jlscope, medians, ratio, saved, time, type Row, type Setting } from "./measure.js";

const WORKS = "total = 0\nfor i in 1:3\n    global total += i\nend\nprintln(total)\n";
const FAILS = WORKS.replace("global ", "");

export async function* startUp(setting: Setting): AsyncIterable<Row> {
  const [works, fails] = [saved(setting, "works.jl", WORKS), saved(setting, "fails.jl", FAILS)];
  const julia = [setting.julia, "--startup-file=no"];
  const [node, evalWorks, evalFails, juliaWorks] = await medians(21, [
    () => time([process.execPath, "-e", "0"]),
    () => time(jlscope("eval", works)),
    () => time(jlscope("eval", fails), 1),
    () => time([...julia, works]),
  ]);
  yield ratio("eval / node -e 0", evalWorks, node);
  yield ratio("eval of a failing program, with its hint / node -e 0", evalFails, node);
  yield ratio("eval / julia FILE", evalWorks, juliaWorks, atMost(1));
}
