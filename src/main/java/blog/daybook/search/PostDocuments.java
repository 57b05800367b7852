package blog.daybook.search;

import blog.daybook.markup.StoredHtml;
import blog.daybook.posts.Article;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.tags.TagLink;
import java.text.Normalizer;
import java.time.Instant;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.LongField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;

/**
 * Builds the Lucene document for a post. Scheduled posts are indexed too, so that they can be found as soon as they are
 * due.
 */
final class PostDocuments {

    /** Raise this when the fields or their analysis change, and every index is rebuilt. */
    static final int VERSION = 1;

    static final String ID = "id";
    static final String TITLE = "title";
    static final String TAGS = "tags";
    static final String BODY = "body";

    /** This field holds every word without stemming, for prefix searches and suggestions. */
    static final String SPELLINGS = "spellings";

    private static final String PUBLIC_FROM = "public_from";
    private static final FieldType HIGHLIGHTED =
            type(TextField.TYPE_STORED, IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
    private static final FieldType LISTED = type(TextField.TYPE_NOT_STORED, IndexOptions.DOCS);

    private PostDocuments() {}

    static Term key(long postId) {
        return new Term(ID, String.valueOf(postId));
    }

    static Query publicAt(Instant now) {
        return LongField.newRangeQuery(PUBLIC_FROM, Long.MIN_VALUE, now.toEpochMilli());
    }

    static Document of(Article article) {
        PostCard post = article.card();
        String title = composed(post.title());
        String body = composed(StoredHtml.plainText(article.html()));
        Document document = new Document();
        document.add(new StringField(ID, String.valueOf(post.id()), Field.Store.YES));
        document.add(new LongField(PUBLIC_FROM, post.date().toEpochMilli(), Field.Store.NO));
        document.add(new Field(TITLE, title, HIGHLIGHTED));
        document.add(new Field(BODY, body, HIGHLIGHTED));
        document.add(new Field(SPELLINGS, title + " " + body, LISTED));
        for (TagLink tag : post.tags()) {
            document.add(new TextField(TAGS, tag.name(), Field.Store.NO));
            document.add(new Field(SPELLINGS, tag.name(), LISTED));
        }
        return document;
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static FieldType type(FieldType base, IndexOptions options) {
        FieldType type = new FieldType(base);
        type.setIndexOptions(options);
        type.freeze();
        return type;
    }
}
