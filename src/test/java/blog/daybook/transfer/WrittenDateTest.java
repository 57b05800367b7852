package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.io.WrittenDate;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrittenDateTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-05-31                                | 2024-05-31T00:00:00Z
            2024/5/3 9:05                             | 2024-05-03T09:05:00Z
            20240531                                  | 2024-05-31T00:00:00Z
            2024年5月31日 下午3:04                     | 2024-05-31T15:04:00Z
            31.05.2024                                | 2024-05-31T00:00:00Z
            5/31/2024 12:30 AM                        | 2024-05-31T00:30:00Z
            3. März 2024                              | 2024-03-03T00:00:00Z
            2023-01-29 18:30:22 2023 -0800            | 2023-01-30T02:30:22Z
            Fri May 31 2024 15:04:05 GMT+0800 (CST)   | 2024-05-31T07:04:05Z
            Fri May 31 15:04:05 PDT 2024              | 2024-05-31T22:04:05Z
            01/02/2024                                |
            2023-02-29                                |
            0000-00-00 00:00:00                       |
            """)
    void readsWhatIsUnambiguous(String written, Instant expected) {
        assertThat(WrittenDate.instant(written, ZoneOffset.UTC)).isEqualTo(Optional.ofNullable(expected));
    }

    @Property(tries = 200, seed = "1")
    void readsBackWhatProgramsWrite(
            @ForAll @LongRange(max = 4_000_000_000L) long second,
            @ForAll @LongRange(min = -44, max = 56) long quarters) {
        OffsetDateTime date = Instant.ofEpochSecond(second).atOffset(ZoneOffset.ofTotalSeconds((int) quarters * 900));
        for (DateTimeFormatter format : List.of(
                DateTimeFormatter.ISO_OFFSET_DATE_TIME,
                DateTimeFormatter.RFC_1123_DATE_TIME,
                DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss Z"))) {
            assertThat(WrittenDate.instant(format.format(date), ZoneId.of("Asia/Tokyo")))
                    .as(format.format(date))
                    .contains(date.toInstant());
        }
    }

    @Property(tries = 300, seed = "1")
    void neverFailsOnJunk(@ForAll @Chars({'0', '1', '2', '9', '-', ':', '/', ' ', '+', 't', '.'}) String junk) {
        assertThat(WrittenDate.parse(junk).filter(date -> date.local().getYear() <= 1000))
                .isEmpty();
    }
}
