import { chmodSync, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { describe, expect, test } from "vitest";
import { folderWith } from "../harness/cli/testing.js";
import { packagePath } from "../harness/package-root.js";

/** Stands in for apt-get, and has Debian 11 only at $SOURCE. */
const APT_GET = `#!/bin/sh
[ "$1" = indextargets ] && echo file:/mirror/debian/ && exit
grep -q " $SOURCE " "$TARGET/apt/sources.list" && touch "$TARGET/apt/cache/archives/julia_1.deb"
`;

async function getJulia(source) {
  const folder = folderWith({ "apt-get": APT_GET, dpkg: "#!/bin/sh\n" });
  for (const name of ["apt-get", "dpkg"]) chmodSync(join(folder, name), 0o755);
  const target = join(folder, "julia");
  const env = {
    PATH: folder + delimiter + process.env.PATH,
    TARGET: target,
    SOURCE: source,
    DEBIAN_ARCHIVE: "file:/old/",
  };
  const result = await execa(packagePath("scripts", "get-julia"), [target], { env, reject: false });
  return { ...result, hasLauncher: existsSync(join(target, "julia")) };
}

describe.runIf(process.platform === "linux")("get-julia", () => {
  test("takes the mirror first", async () => {
    expect(await getJulia("file:/mirror/debian/")).toMatchObject({ exitCode: 0, stderr: "", hasLauncher: true });
  });

  test("turns to the archive once the mirror has dropped Debian 11", async () => {
    const stderr = expect.stringContaining("Trying file:/old/");
    expect(await getJulia("file:/old/")).toMatchObject({ exitCode: 0, stderr, hasLauncher: true });
  });

  test("says what to do when neither has it", async () => {
    const stderr = expect.stringContaining("set JLSCOPE_JULIA");
    expect(await getJulia("none")).toMatchObject({ exitCode: 1, stdout: "", stderr, hasLauncher: false });
  });
});
