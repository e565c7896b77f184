package org.paretopath.network.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretopath.network.osm.OsmText;

class ProfileRulesTest {
  private static Road road(String tags, Mode mode) {
    return new RoadRules(mode, conditions(mode)).read(OsmText.parse(tags));
  }

  private static String directions(Road road) {
    return road == null
        ? "-"
        : (road.backward().isOpen() ? "<" : "")
            + (road.forward().isOpen() ? ">" : "")
            + (road.forward().destinationOnly() ? "d" : "");
  }

  private static Conditions conditions(Mode mode) {
    return new Conditions(mode, false, LocalDate.of(2027, 3, 15));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # tags                                                            | car | bike | foot
          highway=residential                                               | <> | <> | <>
          highway=motorway                                                  | >  | -  | -
          highway=motorway, oneway=no, vehicle=yes, access=yes              | <> | -  | -
          highway=motorway, bicycle=yes                                     | >  | >  | -
          highway=trunk, motorroad=yes                                      | <> | -  | -
          highway=footway, access=yes                                       | -  | -  | <>
          highway=footway, bicycle=designated                               | -  | <> | <>
          highway=cycleway                                                  | -  | <> | -
          highway=steps                                                     | -  | -  | <>
          highway=track                                                     | -  | <> | <>
          highway=track, motor_vehicle=yes                                  | <> | <> | <>
          highway=path, sac_scale=mountain_hiking                           | -  | -  | <>
          highway=construction, bicycle=yes                                 | -  | -  | -
          highway=service, access=private                                   | -  | -  | -
          highway=service, access=no, foot=yes                              | -  | -  | <>
          highway=service, access=destination                               | <>d | <>d | <>d
          highway=service, motor_vehicle=agricultural;customers             | <>d | <> | <>
          highway=service, access=employees                                 | -  | -  | -
          highway=service, maxwidth=1.2                                     | -  | <> | <>
          highway=service, maxheight=4'                                     | -  | <> | <>
          highway=service, maxweight=3.5, maxheight=default                 | <> | <> | <>
          highway=steps, conveying=backward                                 | -  | -  | <
          highway=steps, conveying=reversible                               | -  | -  | -
          highway=primary, ice_road=yes                                     | -  | -  | -
          highway=footway, opening_hours=08:00-20:00                        | -  | -  | -
          route=ferry, opening_hours=08:00-20:00, access=customers          | <> | <> | <>
          highway=service, vehicle:conditional=no @ (22:00-06:00)           | -  | -  | <>
          highway=service, access:conditional=no @ winter, foot=yes         | -  | -  | <>
          highway=service, motorcar:conditional=destination @ (Sa;Su)       | <>d | <> | <>
          highway=service, access=no, access:conditional=yes @ Su           | -  | -  | -
          highway=service, access:conditional=no @ (weight>7.5 AND Su)      | <> | <> | <>
          highway=service, motorcar:conditional=no @ (weight<3.5)           | -  | <> | <>
          highway=service, oneway:conditional=yes @ (07:00-09:00)           | >  | >  | <>
          highway=service, oneway=yes, oneway:conditional=-1 @ Su           | -  | -  | <>
          highway=service, vehicle=no, bicycle=yes                          | -  | <> | <>
          highway=service, motor_vehicle=no, motorcar=yes                   | <> | <> | <>
          highway=service, motor_vehicle=agricultural;forestry              | -  | <> | <>
          highway=service, access=no, motorcar=unknown                      | -  | -  | -
          highway=primary, bicycle=use_sidepath                             | <> | -  | <>
          highway=primary, oneway=yes                                       | >  | >  | <>
          highway=primary, oneway=-1                                        | <  | <  | <>
          highway=primary, oneway=reversible                                | -  | -  | <>
          highway=primary, junction=roundabout                              | >  | >  | <>
          highway=primary, junction=roundabout, oneway=-1                   | <  | <  | <>
          highway=primary, oneway=yes, oneway:bicycle=no                    | >  | <> | <>
          highway=primary, oneway=-1, cycleway=opposite_lane                | <  | <> | <>
          highway=primary, oneway=yes, cycleway:left=lane, cycleway:left:oneway=-1 | > | <> | <>
          highway=primary, oneway=yes, cycleway:left=lane                   | >  | >  | <>
          highway=primary, oneway=yes, bicycle:backward=yes                 | >  | <> | <>
          highway=primary, motor_vehicle:forward=no                         | <  | <> | <>
          highway=footway, oneway:foot=yes                                  | -  | -  | >
          highway=steps, vehicle=destination                                | -  | -  | <>
          highway=steps, motorcar=yes, bicycle=yes                          | -  | <> | <>
          highway=service, smoothness=impassable, motorcar=yes              | -  | <> | <>
          highway=service, status=impassable                                | -  | -  | -
          highway=service, motor_vehicle=taxi                               | -  | <> | <>
          highway=service, service=taxi                                     | -  | <> | <>
          highway=path, sac_scale=difficult_alpine_hiking, foot=yes         | -  | -  | -
          highway=path, via_ferrata_scale=3, foot=yes, bicycle=yes          | -  | -  | -
          highway=path, sac_scale=alpine_hiking                             | -  | -  | <>
          highway=trunk, motorroad=yes, sidewalk:right=yes                  | <> | -  | <>
          highway=primary, sidewalk=both, foot=no                           | <> | <> | -
          man_made=pier                                                     | -  | -  | <>
          man_made=pier, access=private                                     | -  | -  | -
          man_made=pier, highway=service                                    | <> | <> | <>
          railway=platform                                                  | -  | -  | <>
          public_transport=platform, bicycle=yes                            | -  | <> | <>
          railway=platform, highway=construction                            | -  | -  | -
          route=ferry                                                       | <> | <> | <>
          route=ferry, foot=yes                                             | -  | <> | <>
          route=ferry, foot=yes, motorcar=yes, bicycle=no                   | <> | -  | <>
          route=ferry, ferry=footway                                        | -  | <> | <>
          """)
  void opensTheRightDirections(String tags, String car, String bike, String foot) {
    assertThat(Arrays.stream(Mode.values()).map(mode -> directions(road(tags, mode))))
        .containsExactly(car, bike, foot);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          barrier=gate                      | true  | true  | true
          barrier=gate, access=private      | false | false | false
          barrier=gate, locked=yes, foot=yes| false | false | true
          barrier=bollard                   | false | true  | true
          barrier=bollard, access=yes       | true  | true  | true
          barrier=stile, access=yes, vehicle=no | false | false | true
          barrier=gate, locked=yes, access=yes  | false | false | false
          barrier=arch                      | true  | true  | true
          barrier=tank_trap                 | false | true  | true
          barrier=bollard, motorcar=yes     | true  | true  | true
          barrier=stile                     | false | false | true
          barrier=wall                      | false | false | false
          barrier=yes, access=yes           | true  | true  | true
          highway=crossing, bicycle=no      | true  | true  | true
          motor_vehicle=no                  | false | true  | true
          amenity=toilets, access=private   | true  | true  | true
          barrier=height_restrictor, maxheight=1.4 | false | true | true
          barrier=gate, opening_hours=Su    | false | false | false
          """)
  void barriersLetTheRightModesPass(String tags, boolean car, boolean bike, boolean foot) {
    assertThat(
            Arrays.stream(Mode.values())
                .map(
                    mode ->
                        Barriers.access(OsmText.parse(tags), mode, conditions(mode))
                            == Access.ALLOWED))
        .containsExactly(car, bike, foot);
  }

  @ParameterizedTest
  @CsvSource({
    "50, 50", "30 mph, 48.28", "30mph, 48.28", "10 knots, 18.52", "70 km/h, 70", "none, 130",
    "walk, 7", "DE:urban, 50", "DE:zone30, 30", "DE:zone:20, 20", "50;30, 30", "signals, 65",
    "0, 65", "-5, 65", "999, 130"
  })
  void carsKeepToTheLimit(String maxspeed, double kmh) {
    assertThat(road("highway=primary, maxspeed=" + maxspeed, Mode.CAR).forward().kmh())
        .isCloseTo(kmh, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          maxspeed=DE:rural                         | 100
          maxspeed=IT:rural                         | 90
          maxspeed=RU:urban                         | 60
          maxspeed=BE-VLG:rural                     | 70
          maxspeed=BE-VLG:motorway                  | 120
          maxspeed=GB:nsl_single                    | 96.56
          maxspeed:type=GB:zone20                   | 32.19
          maxspeed:type=DE:urban                    | 50
          maxspeed:type=DE:rural, maxspeed=70       | 70
          maxspeed:type=sign, zone:traffic=FR:rural | 80
          zone:maxspeed=DE:30, zone:traffic=DE:urban| 30
          source:maxspeed=RU:living_street          | 20
          source:maxspeed=none                      | 65
          maxspeed:type:backward=DE:urban           | 65
          """)
  void impliedLimitsFollowTheCountry(String tags, double kmh) {
    assertThat(road("highway=primary, " + tags, Mode.CAR).forward().kmh())
        .isCloseTo(kmh, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"45, 2700", "1:30, 5400", "00:02:30, 150", "PT20M, 1200"})
  void readsDurations(String duration, double seconds) {
    assertThat(RoadRules.seconds(OsmText.parse("duration=" + duration))).isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          highway=primary                 | BIKE | 3
          highway=primary, cycleway=lane  | BIKE | 1.5
          highway=primary, cycleway=track | BIKE | 0.75
          highway=primary, cycleway=track | FOOT | 3
          highway=primary, sidewalk=both  | FOOT | 1.5
          highway=primary, sidewalk:left=no, sidewalk:right=yes | FOOT | 1.5
          highway=primary, sidewalk:both=separate               | FOOT | 3
          highway=primary, cycleway=opposite_track              | BIKE | 0.75
          highway=primary, cycleway:left=opposite_lane          | BIKE | 1.5
          highway=cycleway                | BIKE | 0
          """)
  void stressFollowsTheRoadAndItsShelter(String tags, Mode mode, double weight) {
    assertThat(road(tags, mode).stress()).isEqualTo(weight);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2016 Apr 25 - 2016 Sep 26  | false
          2027 Jan 1-2027 Mar 14     | false
          2027 Jan 1-2027 Mar 15     | true
          2027 Mar 1-20              | true
          2026 Nov 1-Feb 28          | false
          2026 Nov 1-Apr 30          | true
          2026-01-01 - 2027-02-01    | false
          2028 May 1-Jun 1           | true
          2020 Jan 1+                | true
          2016 May 1-2016 Jun 1; Su  | true
          0600-2000                  | true
          Nov-Apr                    | true
          hgv                        | false
          """)
  void aBanBindsUnlessItIsPastOrForOthers(String condition, boolean binds) {
    assertThat(conditions(Mode.CAR).binding("no @ (" + condition + ")")).hasSize(binds ? 1 : 0);
  }
}
