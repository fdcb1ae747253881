# A worker for a toy engine that knows `x = 1` and `println(x)`. Replace `run` with a call to yours.
#   jlscope run --worker 'python3 examples/worker.py'
import json, re, sys

def run(source, regime):
    variables, stdout = {}, ""
    for line in filter(None, source.split("\n")):
        match = re.fullmatch(r"([a-z]+) = (\d+|[a-z]+)|println\((\d+|[a-z]+)\)", line)
        if not match:
            return {"unsupported": line}
        target, name = match[1], match[2] or match[3]
        value = name if name.isdigit() else variables.get(name)
        if value is None:
            return {"stdout": stdout, "error": {"kind": "UndefVarError", "name": name}, "warnings": []}
        if target:
            variables[target] = value
        else:
            stdout += value + "\n"
    return {"stdout": stdout, "error": None, "warnings": []}

for request in map(json.loads, sys.stdin.buffer):
    print(json.dumps({"id": request["id"], **run(request["source"], request["regime"])}), flush=True)
