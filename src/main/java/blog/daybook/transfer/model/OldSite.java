package blog.daybook.transfer.model;

import blog.daybook.site.Setting;
import java.util.List;
import java.util.Map;

/**
 * What an export says about the blog as a whole.
 *
 * @param format the name of the export's format
 * @param homes the absolute addresses that the blog was served at, if they are known
 * @param redirects old addresses that belong to no entry, such as those of feeds, and where each leads in the new blog
 * @param files the addresses of its uploads, including those that no post uses
 */
public record OldSite(
        String format,
        Map<Setting, String> settings,
        List<String> homes,
        Map<String, String> redirects,
        List<String> files) {}
