package dev.lenient.internal.host.tools;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lenient.internal.core.settings.UsageException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchWordsTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          -Dtest=A,      -Dtest=A
          -Dtest=A|B,    '"-Dtest=A|B"'
          a&calc,        '"a&calc"'
          ^a,            '"^a"'
          'a"&b',        '"a""&b"'
          C:\\my dir\\,  '"C:\\my dir\\\\"'
          100%,          100%
          """)
  void wordThatCmdWouldRead_isQuoted(String word, String quoted) throws UsageException {
    assertThat(BatchWords.quote(word, Set.of("Path"))).isEqualTo(quoted);
  }

  @Test
  void wordThatNoQuotesProtect_isRefused() {
    assertThrows(UsageException.class, () -> BatchWords.quote("%PATH%", Set.of("Path")));
    assertThrows(UsageException.class, () -> BatchWords.quote("a\nb", Set.of()));
  }
}
