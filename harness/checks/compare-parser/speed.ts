// Times the parser on 25 lines of ordinary code. See docs/parser.md.
import { parseProgram } from "../../../oracle/syntax/index.js";

const PROGRAM = `total = 0
for step in 1:10
    global total += step * 2
end
function counter(start)
    count = start
    function advance()
        count += 1
        return count
    end
    advance
end
next = counter(3)
let x = 1, y = 2
    if x < y && total > 0
        println("x is $x and y is $(y + 1)")
    else
        println(next())
    end
end
squares = [n^2 for n in 1:5 if n != 3]
try
    println(missing_name)
catch problem
end
`;

const RUNS = 2000;

function microsecondsPerRun(): number {
  const start = performance.now();
  for (let run = 0; run < RUNS; run++) parseProgram(PROGRAM);
  return ((performance.now() - start) * 1000) / RUNS;
}

const batches = Array.from({ length: 31 }, microsecondsPerRun).sort((a, b) => a - b);
console.log(`25 lines: median ${batches[15]?.toFixed(1)} µs, best ${batches[0]?.toFixed(1)} µs`);
