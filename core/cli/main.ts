#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseCommand, UsageError } from "./arguments.ts";
import { printExtensionFolders, servePlayground } from "./builds.ts";
import { HELP } from "./help.ts";
import { inspectOne } from "./inspect-one.ts";
import { scan } from "./scan.ts";
import { complain, EXIT, print } from "./terminal.ts";

async function run(): Promise<void> {
  const command = parseCommand(process.argv.slice(2));
  switch (command.name) {
    case "help":
      return print(HELP);
    case "version":
      return print(JSON.parse(readFileSync(new URL("../../../package.json", import.meta.url), "utf8")).version);
    case "inspect":
      return inspectOne(command.url, command.options);
    case "scan":
      return scan(command.paths, command.options);
    case "playground":
      return servePlayground(command.port);
    case "extension":
      return printExtensionFolders();
  }
}

try {
  await run();
} catch (error) {
  // Node's own exit code for a crash is 1, which here would mean findings.
  complain(error instanceof Error ? error.message : String(error));
  if (error instanceof UsageError) process.stderr.write('Run "hrefscope --help" for the usage.\n');
  process.exitCode = EXIT.trouble;
}
