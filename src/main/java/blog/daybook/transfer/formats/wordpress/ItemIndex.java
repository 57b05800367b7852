package blog.daybook.transfer.formats.wordpress;

import blog.daybook.transfer.io.XmlElement;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.model.Reason;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;

/**
 * The attachments and reusable blocks that posts refer to by id. They are collected in the first pass, because an
 * export may list them after those posts.
 */
final class ItemIndex {

    private final Map<String, Attachment> attachments = new LinkedHashMap<>();
    private final Map<String, Map<String, Attachment>> byParent = new HashMap<>();
    private final Map<String, String> filesByPage = new HashMap<>();
    private final Map<String, String> reusables = new HashMap<>();

    /** {@code page} is the address of the attachment page on which WordPress showed the file. */
    record Attachment(String id, String url, String page, String title, String caption, String alt, int order) {}

    void addAttachment(Item item) {
        XmlElement xml = item.xml();
        String url = xml.text("wp:attachment_url").isEmpty() ? xml.text("guid") : xml.text("wp:attachment_url");
        int order = xml.text("wp:menu_order").matches("\\d{1,9}") ? Integer.parseInt(xml.text("wp:menu_order")) : 0;
        Attachment attachment = new Attachment(
                item.id(),
                url,
                xml.text("link"),
                item.title(),
                xml.text("excerpt:encoded"),
                item.meta("_wp_attachment_image_alt"),
                order);
        attachments.put(item.id(), attachment);
        byParent.computeIfAbsent(xml.text("wp:post_parent"), parent -> new LinkedHashMap<>())
                .put(item.id(), attachment);
        if (!attachment.page().isEmpty()) {
            filesByPage.put(keyOf(attachment.page()), url);
        }
    }

    void addReusable(Item item) {
        if (item.xml().text("wp:status").equals("publish")
                && item.xml().text("wp:post_password").isEmpty()) {
            reusables.put(item.id(), item.xml().text("content:encoded"));
        }
    }

    Optional<Attachment> attachment(String id, Notes.At notes) {
        if (!attachments.containsKey(id) && !id.isEmpty()) {
            notes.add(Reason.MEDIA_MISSING, "attachment " + id);
        }
        return Optional.ofNullable(attachments.get(id));
    }

    List<Attachment> attachedTo(String postId) {
        return byParent.getOrDefault(postId, Map.of()).values().stream()
                .sorted(Comparator.comparingInt(Attachment::order))
                .toList();
    }

    Optional<String> reusable(String id) {
        return Optional.ofNullable(reusables.get(id));
    }

    boolean hasAttachments() {
        return !attachments.isEmpty();
    }

    /** Returns the file's address if this is the address of an attachment page, and otherwise the address unchanged. */
    String fileBehind(String address) {
        return filesByPage.getOrDefault(keyOf(address), address);
    }

    List<String> files() {
        return attachments.values().stream()
                .map(Attachment::url)
                .filter(url -> !url.isEmpty())
                .toList();
    }

    private static String keyOf(String address) {
        OldAddress page = OldAddress.of(address);
        return page.site() + StringUtils.trimTrailingCharacter(page.path(), '/') + page.query();
    }
}
