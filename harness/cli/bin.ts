#!/usr/bin/env node
// Built as dist/cli.cjs, the path that users' scripts hold.
void import("./main.js");
