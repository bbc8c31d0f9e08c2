package org.headrace.io.table;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.headrace.api.series.Zones;

/** What a heading says of the times under it. */
final class TimeHeadings {
  private static final Pattern TIME =
      Pattern.compile("(date|time|datum|zeit|fecha|epoch|unix)(time|stamp|zeit)?(utc|local)?");
  private static final Pattern HOUR_ENDING = Pattern.compile("he|(hour|hr)end.*|end(ing)?hour");
  private static final Pattern HOUR =
      Pattern.compile(
          "(opr|operating|delivery|trad(e|ing)|market|local)?(hour|hr)(beginning|ofday|no|number)?"
              + "|time|hora|heure|stunde|ora|uur|timme|tunti|godzina|hodina");
  private static final Pattern HOUR_BOUND =
      Pattern.compile("from|to|(from|to|start|end)hour|hour(from|to|start|end)");
  private static final Pattern PERIOD =
      Pattern.compile(
          "(settlement|trading|delivery|market)?(period[eo]?|interval|quarter(hour)?|qh|ptu|isp|mtu)(no|number|id)?");
  private static final Pattern LEAD =
      Pattern.compile("(forecast)?(lead(time|hours?|days?)?|horizon|step)");
  private static final Pattern UNIVERSAL =
      Pattern.compile("(?i:^|[ _])(?i:utc|gmt)[ _]\\p{L}|\\p{Ll}(UTC|GMT)$|^(UTC|GMT)\\p{Lu}");
  private static final Pattern BREAK = Pattern.compile("_|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern START = Pattern.compile("start|begin|\\b(from|von|fra)\\b");
  private static final Pattern END =
      Pattern.compile("end(ing|ed|e)?(time|date|\\b)|\\b(to|until|stop|bis|til)\\b");
  private static final Pattern ISSUE =
      Pattern.compile(
          "issue|creat|updat|modif|entry|publi|referen|retriev|\\b(init|run|basis|as ?of|forecast ?(date|time))");

  /** Names for a standard time with its daylight time, each with a region that keeps both. */
  private static final Map<String, String> PREVAILING =
      Map.of(
          "CET/CEST",
          "Europe/Brussels",
          "MEZ/MESZ",
          "Europe/Berlin",
          "EET/EEST",
          "Europe/Helsinki",
          "WET/WEST",
          "Europe/Lisbon",
          "EPT",
          "America/New_York",
          "CPT",
          "America/Chicago",
          "MPT",
          "America/Denver",
          "PPT",
          "America/Los_Angeles");

  private TimeHeadings() {}

  static boolean namesTime(Heading heading) {
    return TIME.matcher(heading.word()).matches();
  }

  static boolean namesHourEnding(Heading heading) {
    return HOUR_ENDING.matcher(heading.word()).matches()
        || heading.unit().equals("HE")
        || heading.unit().equalsIgnoreCase("hour ending");
  }

  static boolean namesPeriod(Heading heading) {
    return PERIOD.matcher(heading.word()).matches();
  }

  /** Whether it is how far ahead a forecast looks. */
  static boolean namesLead(Heading heading) {
    return LEAD.matcher(heading.word()).matches();
  }

  static boolean namesHour(Heading heading) {
    return HOUR.matcher(heading.word()).matches() || namesHourEnding(heading);
  }

  /** Whether it may be over the hour at which each row's interval opens or closes. */
  static boolean namesBound(Heading heading) {
    return HOUR_BOUND.matcher(heading.word()).matches();
  }

  static boolean namesStart(Heading heading) {
    return has(START, heading);
  }

  static boolean namesEnd(Heading heading) {
    return has(END, heading) && !namesStart(heading);
  }

  /** Whether it is the time at which a row was made, and not that for which it holds. */
  static boolean namesIssue(Heading heading) {
    return has(ISSUE, heading);
  }

  /**
   * The zone as the heading writes it: {@code CET} in {@code time (CET)}; empty if it names none.
   */
  static String zoneText(Heading heading) {
    return Stream.of(heading.unit(), heading.name().replaceFirst(".*[ _]", ""))
        .filter(text -> zone(text).isPresent())
        .findFirst()
        .orElse(UNIVERSAL.matcher(heading.name()).find() ? "UTC" : "");
  }

  static Optional<ZoneId> zone(String text) {
    String region = PREVAILING.getOrDefault(text.toUpperCase(Locale.ROOT), text);
    return region.contains("/") && ZoneId.getAvailableZoneIds().contains(region)
        ? Optional.of(ZoneId.of(region))
        : Zones.offset(text).map(ZoneId.class::cast);
  }

  /** The clock, with daylight time, of which this is the standard time. */
  static Optional<ZoneId> prevailing(String standard) {
    String start = standard.toUpperCase(Locale.ROOT) + "/";
    return PREVAILING.keySet().stream()
        .filter(name -> name.startsWith(start))
        .findFirst()
        .flatMap(TimeHeadings::zone);
  }

  private static boolean has(Pattern words, Heading heading) {
    String spaced = BREAK.matcher(heading.name()).replaceAll(" ");
    return words.matcher(spaced.toLowerCase(Locale.ROOT)).find();
  }
}
