package blog.daybook.posts;

import static blog.daybook.posts.Fixtures.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import blog.daybook.posts.tags.Tag;
import blog.daybook.posts.tags.TagName;
import blog.daybook.text.Slug;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TagTest {

    @Test
    void letterCaseAndSurroundingSpaceMakeNoOtherTag() {
        assertThat(tag("Spring Boot").isNamed(new TagName(" spring BOOT "))).isTrue();
        assertThat(TagName.distinct(TagName.split("Java, java，茶, ,"))).containsExactly("Java", "茶");
    }

    @Test
    void signsTellAddressesApart() {
        assertThat(Stream.of("C", "C#", "C++").map(name -> tag(name).link().path()))
                .containsExactly("/tags/c/", "/tags/c-sharp/", "/tags/c-plus-plus/");
    }

    @Test
    void aRenamedTagAnswersToItsNewNameOnly() {
        Tag tag = tag("Jva");

        tag.rename(new TagName("Java"), new Slug("java"));

        assertThat(tag.isNamed(new TagName("java"))).isTrue();
        assertThat(tag.isNamed(new TagName("Jva"))).isFalse();
        assertThat(tag.link().path()).isEqualTo("/tags/java/");
    }

    @Test
    void aTagNeedsAName() {
        assertThatIllegalArgumentException().isThrownBy(() -> tag("  "));
    }
}
