package blog.daybook.signin.links;

import blog.daybook.accounts.CredentialsVersion;

/** A link that still works. It is an invitation if its account has no password yet. */
record PasswordLink(
        CredentialsVersion credentials, String username, String email, boolean invitation, boolean fromAdmin) {}
