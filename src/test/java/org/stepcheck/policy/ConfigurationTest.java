package org.stepcheck.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
