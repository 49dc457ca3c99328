package org.stepcheck.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @TempDir Path folder;

  @Test
  void isFoundUpwardAndResolvesPathsAgainstItsFolder() throws IOException {
    read("\uFEFFschema-paths = ['schemas']\nrules = ['house.exp']\npacks = ['solid']\narm = true");

    Configuration found = Configuration.find(Files.createDirectories(folder.resolve("a/b")));

    assertThat(found.schemaPaths()).containsExactly(folder.resolve("schemas"));
    assertThat(found.rules()).containsExactly(folder.resolve("house.exp"));
    assertThat(found.packs()).containsExactly("solid");
    assertThat(found.arm()).isTrue();
  }

  @Test
  void readsTheSettingsOfThePacks() throws IOException {
    Configuration read =
        read(
            "profile = 'automotive'\nallow-overlaps = [['a', 'b*']]\n[limits]\nsliver = 1\nburied = 0.5");

    assertThat(read.profile()).contains("automotive");
    assertThat(read.limits()).isEqualTo(Map.of("sliver", 1.0, "buried", 0.5));
    assertThat(read.allowedOverlaps()).containsExactly(List.of("a", "b*"));
  }

  @Test
  void anEmptyFileSetsNothing() throws IOException {
    assertThat(read("").maxPerRule()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "*.ifc, a/b/c.ifc, true",
    "*.ifc, a/b/c.stp, false",
    "old/, a/old/c.stp, true",
    "/old, a/old/c.stp, false",
    "a/*.stp, a/c.stp, true",
    "a/*.stp, a/b/c.stp, false",
    "./a/**/c?.stp, a/b/b/c1.stp, true",
    "a/**, a/c.stp, true"
  })
  void excludesByPattern(String pattern, String path, boolean excluded) throws IOException {
    assertThat(read("exclude = ['" + pattern + "']").excludes(folder.resolve(path)))
        .isEqualTo(excluded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          exlude = []                            | did you mean 'exclude'?
          plugins = ['a.jar']                    | unknown key 'plugins'
          exclude = 'old'                        | must be a list of strings
          strict = 'yes'                         | must be true or false
          max-per-rule = -1                      | 0 or more
          fail-on = 'warnign'                    | did you mean 'warning'?
          severity = { where = 'ignore' }        | expected one of error, warning, note, off
          severity = { strict = true }           | move it above
          overrides = [{ strict = true }]        | in overrides 1: 'paths' must say
          overrides = [{ path = ['a'] }]         | did you mean 'paths'?
          profile = 'automotiv'                  | did you mean 'automotive'?
          limits = { slivr = 1 }                 | in limits: unknown key 'slivr'; did you mean 'sliver'?
          limits = { sliver = '1 mm' }           | must be a number, with no quotes and no unit
          limits = { sliver = 0 }                | must be a length in mm, above 0
          limits = { sliver = nan }              | must be a length in mm, above 0
          limits = { buried = 95 }               | must be a share from 0.5 to 1
          limits = { curve-kink = 180 }          | must be an angle in degrees
          limits = { largest-size = 0.1 }        | must be below 'largest-size'
          limits = { strict = true }             | move it above
          allow-overlaps = ['pin', 'plate']      | must be a list of pairs of names
          allow-overlaps = [['pin']]             | must be a list of pairs of names
          version = 2                            | reads version 1, not 2
          strict = = true                        | :1:10: not valid TOML
          """)
  void saysWhatIsWrong(String toml, String message) {
    assertThatThrownBy(() -> read(toml))
        .isInstanceOf(PolicyException.class)
        .hasMessageContainingAll(Configuration.FILE_NAME, message);
  }

  @Test
  void theManualNamesEveryKey() throws IOException {
    String manual = Files.readString(Path.of("docs/configuration.md"));

    assertThat(ConfigurationReader.KEYS).allMatch(key -> manual.contains("| `" + key + "`"));
  }

  private Configuration read(String toml) throws IOException {
    return Configuration.read(Files.writeString(folder.resolve(Configuration.FILE_NAME), toml));
  }
}
