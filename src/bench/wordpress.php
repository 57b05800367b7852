<?php
// Gives /post-1/ to /post-1000/ of a WordPress the titles and HTML that the benchmark's blog has.
// Usage: php wordpress.php WORDPRESS_FOLDER < posts.json. See "Method" in docs/performance.md.
$_SERVER['HTTP_HOST'] = '127.0.0.1';
require $argv[1] . '/wp-load.php';

$texts = json_decode(stream_get_contents(STDIN), flags: JSON_THROW_ON_ERROR);
$wpdb->query('START TRANSACTION');
foreach ($texts as $index => $text) {
    $slug = 'post-' . ($index + 1);
    $post = get_page_by_path($slug, OBJECT, 'post') ?? throw new RuntimeException("WordPress has no /$slug/.");
    // As a block, the HTML is spared the search for paragraphs that WordPress makes in classic text.
    $content = "<!-- wp:html -->\n{$text->html}\n<!-- /wp:html -->";
    if ($wpdb->update($wpdb->posts, ['post_title' => $text->title, 'post_content' => $content], ['ID' => $post->ID]) === false) {
        throw new RuntimeException("/$slug/ was not stored: $wpdb->last_error");
    }
}
$wpdb->query('COMMIT');
echo count($texts), " posts have the benchmark's texts.\n";
