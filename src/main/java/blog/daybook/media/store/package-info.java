/** Where media files are kept: in a folder or in an S3 bucket. */
@NullMarked
package blog.daybook.media.store;

import org.jspecify.annotations.NullMarked;
