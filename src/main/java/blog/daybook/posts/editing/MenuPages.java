package blog.daybook.posts.editing;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.publication.PublicationEvent;
import blog.daybook.posts.redirects.RedirectResolver;
import blog.daybook.site.Addresses;
import blog.daybook.site.MenuItem;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.site.SiteState;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps the menu in step with the pages in it. While a page is not public, its link waits outside the menu, so that
 * readers meet neither a dead link nor the title of a draft.
 */
@Service
public class MenuPages {

    private static final int LONGEST_LABEL = 100;

    private final SettingsStore settings;
    private final SiteState state;
    private final Posts posts;
    private final PostFinder finder;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    MenuPages(
            SettingsStore settings,
            SiteState state,
            Posts posts,
            PostFinder finder,
            ContentWriteTemplate writes,
            Clock clock) {
        this.settings = settings;
        this.state = state;
        this.posts = posts;
        this.finder = finder;
        this.writes = writes;
        this.clock = clock;
    }

    public boolean isFixed() {
        return settings.isFixed(Setting.MENU);
    }

    /** Whether the menu has the page, or will have it once it is public. */
    public boolean includes(Post page) {
        return isPage(page) && (waitingLinkOf(page).isPresent() || positionOf(page, menu()) >= 0);
    }

    /** The menu is a setting, so only an admin's choice counts. A form without the box sends null. */
    public void choose(Post page, SignedIn who, @Nullable Boolean included) {
        if (included == null || !who.isAdmin() || isFixed() || !isPage(page) || included == includes(page)) {
            return;
        }
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            if (included) {
                state.put(nameOf(page), new WaitingLink(Integer.MAX_VALUE, "").toJson());
                update(posts.managedBy(who, page.id()));
            } else {
                state.remove(nameOf(page));
                store(menu().stream().filter(item -> !leadsTo(item, page)).toList());
            }
        });
    }

    @EventListener
    void follow(PublicationEvent event) {
        if (!isFixed()) {
            posts.findById(event.postId()).filter(this::isPage).ifPresent(this::update);
        }
    }

    private void update(Post page) {
        List<MenuItem> menu = new ArrayList<>(menu());
        int position = positionOf(page, menu);
        Optional<WaitingLink> link = position < 0
                ? waitingLinkOf(page)
                : Optional.of(new WaitingLink(position, menu.remove(position).label()));
        if (link.isEmpty()) {
            return;
        }
        if (page.status(clock.instant()) == Status.PUBLISHED) {
            String label = link.get().label().isEmpty()
                    ? Text.cut(page.title(), LONGEST_LABEL)
                    : link.get().label();
            menu.add(
                    Math.min(link.get().position(), menu.size()),
                    new MenuItem(label, Addresses.encode(requireNonNull(page.path()))));
            state.remove(nameOf(page));
        } else {
            state.put(nameOf(page), link.get().toJson());
        }
        store(menu);
    }

    /** A menu that is too long must not stop a page from being published. */
    private void store(List<MenuItem> menu) {
        String text = MenuItem.format(menu);
        if (!menu.equals(menu()) && settings.accepts(Setting.MENU, text)) {
            settings.change(Map.of(Setting.MENU, text));
        }
    }

    private List<MenuItem> menu() {
        return MenuItem.parse(settings.values().apply(Setting.MENU));
    }

    private int positionOf(Post page, List<MenuItem> menu) {
        return IntStream.range(0, menu.size())
                .filter(index -> leadsTo(menu.get(index), page))
                .findFirst()
                .orElse(-1);
    }

    private boolean leadsTo(MenuItem item, Post page) {
        return item.address().matches("/[^/?#][^?#]*")
                && finder.idAtPath(RedirectResolver.decoded(item.address())).equals(Optional.of(page.id()));
    }

    private boolean isPage(Post post) {
        return post.kind() == Kind.PAGE;
    }

    private Optional<WaitingLink> waitingLinkOf(Post page) {
        return state.find(nameOf(page)).map(json -> JsonMapper.shared().readValue(json, WaitingLink.class));
    }

    private static String nameOf(Post page) {
        return "waiting_menu_link_" + page.uid();
    }

    /** An empty label stands for the title that the page has when it is published. */
    record WaitingLink(int position, String label) {

        String toJson() {
            return JsonMapper.shared().writeValueAsString(this);
        }
    }
}
