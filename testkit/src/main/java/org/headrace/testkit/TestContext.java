package org.headrace.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.headrace.api.RunFailedException;
import org.headrace.api.model.Models;
import org.headrace.api.option.Node;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Records;
import org.headrace.api.river.River;
import org.headrace.api.series.Series;
import org.headrace.api.solver.Problem;
import org.headrace.api.study.StudyContext;

/**
 * What a study needs to run without a framework: settings, and the river of {@link
 * TestCascade#twoPlants}. Work runs on the calling thread. Override the methods for the inputs that
 * your study reads.
 */
public class TestContext implements StudyContext {
  private final Settings settings;
  private final Services services;
  private final TestNotes notes = new TestNotes();
  private long work;

  public TestContext(Settings settings, Services services) {
    this.settings = settings;
    this.services = services;
  }

  /** The cases run and the units of progress made so far. */
  final long work() {
    return work;
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Services services() {
    return services;
  }

  @Override
  public TestNotes notes() {
    return notes;
  }

  @Override
  public River river() {
    return TestCascade.twoPlants().river();
  }

  @Override
  public Records records() {
    throw missing("records");
  }

  @Override
  public Models models() {
    throw missing("models");
  }

  @Override
  public Node readDocument(Path file) {
    throw missing("readDocument");
  }

  @Override
  public List<Series> readSeries(Path file) {
    throw missing("readSeries");
  }

  @Override
  public String readText(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public <T> List<T> inParallel(List<? extends Supplier<T>> tasks) {
    return tasks.stream().<T>map(Supplier::get).toList();
  }

  /** Lets any other exception through, so that a test shows it. */
  @Override
  public <T> T attempt(Supplier<T> task, Function<String, T> failed) {
    try {
      return task.get();
    } catch (RunFailedException e) {
      return failed.apply(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public List<Node> runCases(List<String> names, Function<String, Node> each) {
    work += names.size();
    return names.stream().map(each).toList();
  }

  @Override
  public Runnable progress(long units) {
    return () -> work++;
  }

  @Override
  public void offerProblem(String formulation, int interval, Problem problem) {}

  private static UnsupportedOperationException missing(String method) {
    return new UnsupportedOperationException("override TestContext." + method + " for this study");
  }
}
