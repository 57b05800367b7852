package blog.daybook.transfer.formats.blogger;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostEdit;
import blog.daybook.site.Setting;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.LooseXml;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Entry;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldSite;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** Reads Blogger's Atom export. Its comments are separate entries, so they are collected before the posts are read. */
final class BloggerFile implements OldBlog {

    private static final LooseXml.Shape SHAPE =
            new LooseXml.Shape(List.of("feed"), "entry", Set.of("author", "app:control"));
    private static final Pattern MONTH = Pattern.compile("/(\\d{4})/(\\d\\d)/");
    private static final Pattern MORE = Pattern.compile("<a name=['\"]more['\"]\\s*(?:/>|></a>)");

    private final TextFile file;
    private final Map<String, List<OldComment>> comments = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private final Set<String> homes = new LinkedHashSet<>();
    private final Map<String, String> redirects = new LinkedHashMap<>(Map.of(
            "/feeds/posts/default",
            "/feed.xml",
            "/feeds/posts/default?alt=rss",
            "/rss.xml",
            "/feeds/posts/summary",
            "/feed.xml",
            "/atom.xml",
            "/feed.xml"));

    BloggerFile(TextFile file, Folder folder) throws IOException {
        this.file = file;
        settings.putAll(TakeoutSettings.beside(file, folder));
        if (!settings.getOrDefault("BLOG_SUBDOMAIN", "").isEmpty()) {
            homes.add("https://" + settings.get("BLOG_SUBDOMAIN") + ".blogspot.com");
        }
        LooseXml.read(file, SHAPE, Notes.IGNORED, this::gather);
    }

    private void gather(XmlElement element) {
        AtomEntry entry = new AtomEntry(element);
        if (element.name().equals("title")) {
            settings.put("BLOG_NAME", Html.text(element.text()));
        } else if (element.name().equals("entry") && entry.kind().equals("comment")) {
            commentOf(entry)
                    .ifPresent(comment -> comments.computeIfAbsent(entry.postId(), post -> new ArrayList<>())
                            .add(comment));
        } else if (element.name().equals("entry") && entry.kind().equals("settings")) {
            settings.put(entry.id().replaceFirst(".*\\.", ""), element.text("content"));
        } else if (element.name().equals("entry")) {
            OldAddress address = OldAddress.of(entry.address());
            if (entry.kind().matches("post|page") && !address.host().isEmpty()) {
                homes.add(address.scheme() + "://" + address.host());
            }
            MONTH.matcher(address.path())
                    .results()
                    .forEach(month -> redirects.put(
                            "/%s_%s_01_archive.html".formatted(month.group(1), month.group(2)), month.group()));
        }
    }

    private static Optional<OldComment> commentOf(AtomEntry entry) {
        if (isDeleted(entry)) {
            return Optional.empty();
        }
        CommentStatus status = entry.status().equals("live")
                ? CommentStatus.APPROVED
                : entry.status().contains("spam") ? CommentStatus.SPAM : CommentStatus.PENDING;
        CommentInput input =
                new CommentInput(entry.author("name"), entry.html(), entry.author("email"), entry.author("uri"), null);
        return Optional.of(new OldComment(
                AtomEntry.numberIn(entry.id()),
                entry.parentNumber(),
                input,
                Format.HTML,
                status,
                null,
                entry.date("published")));
    }

    private static boolean isDeleted(AtomEntry entry) {
        return entry.status().matches(".*(trash|delet|emptied).*");
    }

    @Override
    public void read(Consumer<Entry> entries, Notes notes) throws IOException {
        Set<String> orphaned = new TreeSet<>(comments.keySet());
        LooseXml.read(file, SHAPE, notes, element -> {
            AtomEntry entry = new AtomEntry(element);
            Notes.At here = notes.at(file.name(), element.line(), entry.title());
            if (!element.name().equals("entry") || entry.kind().equals("settings")) {
                return;
            }
            if (isDeleted(entry)) {
                here.add(entry.kind().equals("comment") ? Reason.COMMENT_SKIPPED : Reason.TRASHED, entry.status());
            } else if (entry.kind().matches("post|page")) {
                orphaned.remove(entry.id());
                entries.accept(entryOf(entry, here));
            } else if (!entry.kind().equals("comment")) {
                here.add(Reason.NOT_A_POST, entry.kind());
            }
        });
        orphaned.forEach(post -> comments.getOrDefault(post, List.of())
                .forEach(comment -> notes.add(Reason.COMMENT_SKIPPED, file.name(), comment.key() + ": " + post)));
    }

    private Entry entryOf(AtomEntry entry, Notes.At notes) {
        PostEdit post = new PostEdit()
                .kind(entry.kind().equals("page") ? Kind.PAGE : Kind.POST)
                .title(entry.title())
                .slug(StringUtils.stripFilenameExtension(
                        OldAddress.of(entry.address()).fileName()))
                .format(Format.HTML)
                .excerpt(entry.xml().text("blogger:metaDescription"))
                .published(isPublic(entry, notes))
                .publishedAt(entry.date("published"));
        List<OldTag> tags = entry.labels().stream()
                .map(label -> {
                    String encoded = UriUtils.encode(label, UTF_8);
                    return new OldTag(
                            label,
                            "",
                            false,
                            List.of("/search/label/" + encoded),
                            List.of("/feeds/posts/default/-/" + encoded));
                })
                .toList();
        return new Entry(
                new Origin(
                        entry.id().isEmpty() ? notes.place() : entry.id(),
                        notes.place(),
                        entry.address().isEmpty() ? List.of() : List.of(entry.address()),
                        List.of()),
                post,
                entry.author("name").isEmpty()
                        ? null
                        : new OldAuthor("", entry.author("name"), entry.author("email"), "", List.of()),
                tags,
                () -> Html.withoutFlash(MORE.matcher(entry.html()).replaceFirst("<!--more-->")),
                () -> comments.getOrDefault(entry.id(), List.of()),
                entry.date("published"),
                entry.date("updated"));
    }

    private boolean isPublic(AtomEntry entry, Notes.At notes) {
        if (!settings.getOrDefault("BLOG_READ_ACCESS_MODE", "PUBLIC").matches("(?i)public|")) {
            notes.add(Reason.PRIVATE, "");
            return false;
        }
        if (!entry.status().matches("live|scheduled|draft")) {
            notes.add(Reason.UNPUBLISHED, entry.status());
        }
        return entry.status().matches("live|scheduled");
    }

    @Override
    public OldSite site() {
        Map<Setting, String> known = Map.of(
                Setting.TITLE, settings.getOrDefault("BLOG_NAME", ""),
                Setting.TAGLINE, Html.text(settings.getOrDefault("BLOG_DESCRIPTION", "")),
                Setting.LANGUAGE, settings.getOrDefault("BLOG_LOCALE", ""),
                Setting.TIME_ZONE, settings.getOrDefault("BLOG_TIME_ZONE", ""));
        return new OldSite("Blogger", known, List.copyOf(homes), redirects, List.of());
    }
}
