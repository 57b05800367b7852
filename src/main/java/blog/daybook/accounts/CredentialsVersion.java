package blog.daybook.accounts;

/**
 * An account's credentials as they were when somebody proved that they knew them. The number rises with a new password,
 * a new second factor and a disabled account. Whatever rests on an older number is void, even a sign-in that was still
 * under way.
 */
public record CredentialsVersion(long authorId, long number) {}
