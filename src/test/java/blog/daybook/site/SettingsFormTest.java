package blog.daybook.site;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsFormTest {

    private static final Validator VALIDATOR =
            Validation.buildDefaultValidatorFactory().getValidator();

    @Test
    void everySettingHasAFieldThatAcceptsItsInitialValue() {
        SettingsForm form = SettingsForm.of(Setting::initial);

        assertThat(VALIDATOR.validate(form)).isEmpty();
        assertThat(SettingsForm.of(Setting::field).values())
                .hasSize(Setting.values().length)
                .allSatisfy((setting, value) -> assertThat(value).isEqualTo(setting.field()));
    }

    @ParameterizedTest
    @CsvSource({
        "TITLE, ''",
        "LANGUAGE, german",
        "TIME_ZONE, Mars/Olympus",
        "POSTS_PER_PAGE, 101",
        "ACCENT, red",
        "MENU, Evil javascript:x",
        "LOGO, //example.org/logo.png"
    })
    void aBadValueGetsTheMessageOfItsSetting(Setting setting, String value) {
        assertThat(VALIDATOR.validate(SettingsForm.of(each -> each == setting ? value : each.initial())))
                .extracting(ConstraintViolation::getMessageTemplate)
                .containsExactly("{invalid.setting." + setting.field() + "}");
    }
}
