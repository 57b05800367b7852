package blog.daybook.accounts;

/** Whoever is making a request, once their password is verified. */
public record SignedIn(long id, String username, String displayName, Role role) {

    public boolean isAdmin() {
        return role == Role.ADMIN;
    }

    public boolean manages(long ownerId) {
        return isAdmin() || id == ownerId;
    }
}
