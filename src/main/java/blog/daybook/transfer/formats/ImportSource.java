package blog.daybook.transfer.formats;

import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.OldBlog;
import java.util.List;

/**
 * An export that has been unpacked and recognised.
 *
 * @param folder the folder that holds its files
 * @param mediaFolders the subfolders in which to look for images; the empty name stands for the whole folder
 */
public record ImportSource(OldBlog blog, Folder folder, List<String> mediaFolders) {}
