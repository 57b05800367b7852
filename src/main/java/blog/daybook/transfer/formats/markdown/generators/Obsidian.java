package blog.daybook.transfer.formats.markdown.generators;

import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.formats.markdown.files.SiteFiles;
import blog.daybook.transfer.formats.markdown.files.SitePaths;
import blog.daybook.transfer.formats.markdown.rules.Doubt;
import blog.daybook.transfer.formats.markdown.syntax.Syntax;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An Obsidian vault, or a site of Quartz, which is a generator that publishes a vault. */
final class Obsidian extends PlainFolder {

    private static final List<String> QUARTZ = List.of("quartz.config.ts", "quartz.config.yaml");
    private static final String TEMPLATES = ".obsidian/templates.json";
    private static final Pattern IGNORED = Pattern.compile("ignorePatterns:\\s*+(\\[[^\\]]*+\\]|(?:\\s*+- .*+)++)");
    private static final Pattern LIST_MEMBER = Pattern.compile("[^\\s\"',\\[\\]-][^\"',\\]\\n]*+");
    private static final Pattern FOLDER = Pattern.compile("\"folder\"\\s*+:\\s*+\"([^\"]++)\"");
    private static final Pattern IN_TEMPLATES = Pattern.compile("(?i)(.*/)?[\\d_ .-]*templates?/.*");

    private final String root;
    private final List<String> ignored;
    private final List<String> templates;
    private final boolean optIn;
    private final Optional<String> project;

    private Obsidian(String name, SiteFiles site, String root) {
        super(name, site, configOf(site));
        Path notes = site.folder().root().resolve(root);
        this.root = root;
        this.ignored = QUARTZ.stream()
                .flatMap(config -> pathsIn(config, IGNORED, "content/", notes))
                .toList();
        this.templates = pathsIn(TEMPLATES, FOLDER, "", notes).toList();
        this.optIn = site.namesIn(root)
                        .filter(PostFile::mayBePost)
                        .map(site::frontMatter)
                        .anyMatch(Obsidian::optsIn)
                || QUARTZ.stream()
                        .anyMatch(config ->
                                Script.ofJavaScript(site.text(config)).code().contains("ExplicitPublish ("));
        this.project = root.isEmpty() ? UnknownProject.evidenceIn(site) : Optional.empty();
    }

    static Optional<Generator> recogniseQuartz(SiteFiles site) {
        return QUARTZ.stream().anyMatch(site::has)
                ? Optional.of(new Obsidian("Quartz", site, "content/"))
                : Optional.empty();
    }

    static Optional<Generator> recogniseVault(SiteFiles site) {
        boolean within = Stream.concat(Stream.of(".obsidian"), QUARTZ.stream())
                .anyMatch(name -> holderOf(name, site.folder().root()).isPresent());
        return within || isSuggestedByNotes(site) ? Optional.of(new Obsidian("Obsidian", site, "")) : Optional.empty();
    }

    /**
     * Copies of a vault often lack Obsidian's hidden folder. A folder still counts as a vault if a note is marked for
     * publishing, unless every file has a title, as a generator's posts do.
     */
    private static boolean isSuggestedByNotes(SiteFiles site) {
        return site.frontMatterOfPosts().anyMatch(note -> note.isTrue("publish", "dg-publish"))
                && site.frontMatterOfPosts()
                        .anyMatch(note ->
                                note.isTrue("dg-publish") || !note.get("title").exists());
    }

    private static Optional<Path> holderOf(String name, Path notes) {
        return Stream.iterate(notes, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(name)))
                .findFirst();
    }

    /**
     * Reads the paths listed in a configuration file in or above the folder of notes. In that file they are relative to
     * the folder {@code base} beside it.
     */
    private static Stream<String> pathsIn(String name, Pattern list, String base, Path notes) {
        Optional<Path> holder = holderOf(name, notes);
        if (holder.isEmpty()) {
            return Stream.empty();
        }
        try {
            String within = (new Folder(holder.get()).nameOf(notes) + "/").replaceFirst("^" + base, "");
            return list.matcher(new TextFile(holder.get().resolve(name), name, null).read(Notes.IGNORED))
                    .results()
                    .flatMap(found -> LIST_MEMBER.matcher(found.group(1)).results())
                    .map(MatchResult::group)
                    .map(path -> path.startsWith(within) ? path.substring(within.length()) : path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean optsIn(Fields note) {
        return note.isTrue("publish", "dg-publish", "share");
    }

    @Override
    Optional<String> rootOf(String path) {
        return rootAmong(List.of(root), path);
    }

    /** A nested folder named "Templates" may hold ordinary notes, so its files count only if they use template syntax. */
    @Override
    public boolean isPost(PostFile file, String body) {
        Matcher folder = IN_TEMPLATES.matcher(file.name());
        boolean template = (folder.matches() && (folder.group(1) == null || body.contains("{{") || body.contains("<%")))
                || templates.stream().anyMatch(path -> file.name().startsWith(path + "/"));
        boolean drawing = file.name().endsWith(".excalidraw.md")
                || file.fields().get("excalidraw-plugin").exists();
        return !template && !drawing && super.isPost(file, body);
    }

    @Override
    public boolean neverBuilt(PostFile file) {
        return (optIn && !optsIn(file.fields())) || SitePaths.isCovered(file.name(), ignored);
    }

    @Override
    public Optional<Doubt> doubtAbout(PostFile file) {
        return project.filter(evidence -> !optIn).map(evidence -> new Doubt(Reason.UNKNOWN_GENERATOR, evidence));
    }

    @Override
    public boolean isUntitled(PostFile file) {
        return false;
    }

    /** In Obsidian, an alias is another title rather than an address. */
    @Override
    public List<String> aliases(PostFile file) {
        return super.aliases(file).stream()
                .filter(alias -> alias.lastIndexOf('/') > 0)
                .toList();
    }

    @Override
    boolean mayBeOwnHost(String host) {
        return host.isEmpty() || host.equals(OldAddress.of(home()).site());
    }

    @Override
    public Syntax syntax() {
        return super.syntax().with(Syntax.Feature.OBSIDIAN, Syntax.Feature.HARD_BREAKS, Syntax.Feature.FORMULAS);
    }
}
