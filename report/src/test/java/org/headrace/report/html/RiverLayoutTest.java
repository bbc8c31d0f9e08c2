package org.headrace.report.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.headrace.api.river.Plant;
import org.headrace.api.river.River;

class RiverLayoutTest {
  @Property(seed = "6")
  void noTwoPlantsShareAPlaceAndEachStandsJustLeftOfTheOneBelow(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int size) {
    Random random = new Random(seed);
    List<Plant> plants = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int below = random.nextInt(-1, i);
      Plant.Builder plant = Plant.builder("P" + i);
      plants.add((below < 0 ? plant : plant.downstream("P" + below, Duration.ZERO)).build());
    }
    River river = River.of("", plants);
    RiverLayout layout = new RiverLayout(river);
    Set<List<Integer>> places = new HashSet<>();
    for (int plant = 0; plant < size; plant++) {
      assertTrue(places.add(List.of(layout.column(plant), layout.lane(plant))));
      assertTrue(layout.column(plant) >= 0 && layout.column(plant) < layout.columnCount());
      if (river.downstreamOf(plant) >= 0) {
        assertEquals(layout.column(river.downstreamOf(plant)) - 1, layout.column(plant));
      }
    }
  }
}
