package org.headrace.api.host;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.headrace.api.Notes;
import org.headrace.api.option.Option;
import org.headrace.api.option.Services;
import org.headrace.api.option.Settings;
import org.headrace.api.records.Records;
import org.headrace.api.result.Result;
import org.headrace.api.series.Series;
import org.headrace.api.study.StudyContext;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the {@code records} key, and any other series or text file. */
@ProviderType
public interface RecordReader extends Inputs<Records> {
  /** The findings of {@code headrace check} on a study's records. */
  Result audit(StudyContext context);

  /** The zone that a study gives to stamps with no offset. */
  Optional<ZoneId> zone(Settings study);

  /** The keys that settle how a series file is read, such as {@code zone}. */
  List<Option<?>> hints();

  /**
   * Reads a file in whichever installed format recognises it, given values for the {@link #hints}.
   */
  List<Series> readSeries(Path file, Settings hints, Services services, Notes notes);

  /** Reads a text file in any usual encoding. */
  String readText(Path file, Notes notes);
}
