// Rewrites cases/generated/. Afterwards, `jlscope record` asks Julia about the sources that changed.
import { rmSync } from "node:fs";
import { writeText } from "../../harness/input/write.js";
import { packagePath } from "../../harness/package-root.js";
import { familyFiles } from "./systematic/family.js";

const files = familyFiles();
rmSync(packagePath("cases", "generated"), { recursive: true, force: true });
for (const [name, text] of files) writeText(packagePath("cases", "generated", name), text);
console.log(`Wrote ${files.size} files to cases/generated/.`);
