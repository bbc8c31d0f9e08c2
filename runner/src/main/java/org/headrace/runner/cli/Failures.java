package org.headrace.runner.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.headrace.api.BadInputException;
import org.headrace.api.RunFailedException;

/** Turns whatever ended a command into one message and an exit status. */
final class Failures {
  private Failures() {}

  static int report(Throwable failure, boolean debug, PrintWriter err) {
    err.println("error: " + message(failure));
    if (debug) {
      failure.printStackTrace(err);
    }
    boolean input = failure instanceof BadInputException || failure instanceof InvalidPathException;
    return input ? Terminal.BAD_INPUT : Terminal.FAILED;
  }

  private static String message(Throwable failure) {
    if (failure instanceof BadInputException
        || failure instanceof RunFailedException
        || failure instanceof InvalidPathException
        || failure instanceof CancellationException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof UncheckedIOException wrapped && wrapped.getCause() != null) {
      return message(wrapped.getCause());
    }
    if (failure instanceof AccessDeniedException denied) {
      return denied.getFile() + ": permission denied.";
    }
    if (failure instanceof NoSuchFileException missing) {
      return missing.getFile() + ": no such file.";
    }
    if (failure instanceof IOException) {
      return "cannot read or write: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Use fewer --jobs, or allow more: HEADRACE_JAVA_OPTS=-Xmx8g.";
    }
    String place =
        Arrays.stream(failure.getStackTrace())
            .filter(frame -> frame.getModuleName() == null)
            .findFirst()
            .map(frame -> " in " + frame.getClassName())
            .orElse("");
    return "unexpected failure" + place + ": " + failure + ". --debug shows the stack trace.";
  }
}
