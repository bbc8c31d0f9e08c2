package org.headrace.runner.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.headrace.api.host.Reporter;
import org.headrace.runner.describe.Reference;
import org.headrace.runner.describe.Schema;
import org.headrace.runner.registry.Registry;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that describe the installation for editors, readers and shells. */
final class DescribeCommands {
  private DescribeCommands() {}

  @Command(name = "schema", description = "Print the JSON Schema of study files, for editors.")
  record SchemaCommand(Registry registry, Terminal terminal) implements Callable<Integer> {
    @Override
    public Integer call() throws IOException {
      registry.host(Reporter.class).writeJson(Schema.of(registry), terminal.out());
      return Terminal.DONE;
    }
  }

  @Command(name = "reference", description = "Print every key and service, as Markdown.")
  record ReferenceCommand(Registry registry, Terminal terminal) implements Runnable {
    @Override
    public void run() {
      terminal.out().print(Reference.of(registry));
    }
  }

  @Command(
      name = "completion",
      description = "Print the completion script for bash and zsh.",
      footer = "%nTo use it:  source <(headrace completion)")
  record CompletionCommand(CommandLine root, Terminal terminal) implements Runnable {
    @Override
    public void run() {
      terminal.out().print(AutoComplete.bash("headrace", root));
    }
  }
}
