package blog.daybook.posts.tags;

import blog.daybook.text.Slug;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A subject that posts share. It exists while some post has it. */
@Entity
@Table(name = "tags")
public class Tag {

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private String nameKey;
    private String slug;
    private boolean hidden;

    protected Tag() {}

    public Tag(TagName name, Slug slug, boolean hidden) {
        this.name = name.value();
        this.nameKey = name.key();
        this.slug = slug.value();
        this.hidden = hidden;
    }

    public void rename(TagName newName, Slug newSlug) {
        name = newName.value();
        nameKey = newName.key();
        slug = newSlug.value();
    }

    public boolean isNamed(TagName other) {
        return nameKey.equals(other.key());
    }

    public TagLink link() {
        return new TagLink(id, slug, name);
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    /** A hidden tag is for authors only: readers see neither it nor a page of it. */
    public boolean hidden() {
        return hidden;
    }
}
