import type { JuliaModule, Value } from "./values.js";

declare module "../syntax/ast.js" {
  interface Spliced {
    value: Value;
    module: JuliaModule;
  }
}
