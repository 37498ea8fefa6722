#!/usr/bin/env node
import { parseCommand, UsageError } from "./arguments.ts";
import { HELP } from "./help.ts";
import { complain, EXIT, print } from "./terminal.ts";
import { packageVersion } from "./version.ts";

/** Each command loads only its own code. */
async function run(): Promise<void> {
  const command = parseCommand(process.argv.slice(2));
  switch (command.name) {
    case "help":
      return print(HELP);
    case "version":
      return print(packageVersion());
    case "inspect":
      return (await import("./inspect-one.ts")).inspectOne(command.url, command.options);
    case "message":
      return (await import("./inspect-text.ts")).inspectText(command.url, command.options);
    case "scan":
      return (await import("./scan-command.ts")).scanCommand(command.paths, command.options);
    case "playground":
      return (await import("./builds.ts")).servePlayground(command.port);
    case "extension":
      return (await import("./builds.ts")).printExtensionFolders();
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
