package org.headrace.runner.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.headrace.api.Source;
import org.headrace.runner.registry.Registry;
import org.headrace.runner.study.CasePlan;
import org.headrace.runner.study.Shard;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "merge",
    description = "Join the shards of a study into the results that one run would give.",
    sortOptions = false)
final class MergeCommand extends StudyCommand {
  @Parameters(
      index = "1..*",
      paramLabel = "SHARD_DIR",
      description = "The --out of each shard, where it was not this command's.")
  List<Path> shards = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the results go. Default: results/STUDYNAME.")
  @Nullable Path out;

  MergeCommand(Registry registry, Terminal terminal) {
    super(registry, terminal);
  }

  @Override
  public Integer call() throws IOException {
    for (Path shard : shards) {
      if (!Files.isDirectory(shard)) {
        throw Source.of(shard).error("no such folder. Expected the --out folder of a shard.");
      }
    }
    Path folder = resultsFolder(out);
    List<Path> sources = Stream.concat(shards.stream(), Stream.of(folder)).distinct().toList();
    return run(new CasePlan(CasePlan.Mode.MERGE, Shard.WHOLE, folder, sources), null);
  }
}
