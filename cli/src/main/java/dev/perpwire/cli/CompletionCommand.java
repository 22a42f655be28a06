package dev.perpwire.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = "  source <(perpwire completion)")
final class CompletionCommand implements Callable<Integer> {
  @ParentCommand Perpwire perpwire;

  @Override
  public Integer call() {
    perpwire.output().write(AutoComplete.bash("perpwire", perpwire.grammar("")));
    return Exit.OK;
  }
}
