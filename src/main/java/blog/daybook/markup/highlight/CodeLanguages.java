package blog.daybook.markup.highlight;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The lexer for each name that authors give a language. */
final class CodeLanguages {

    // An unclosed string or comment matches to the end of the line or of the code, so that no pattern fails after a
    // long search.
    private static final String STRING = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"?";
    private static final String NUMBER = "n \\b(?:\\d[\\w.]*+|true\\b|false\\b)";
    private static final String TYPE = "t \\b[A-Z]\\w*+";
    private static final String CALL = "f \\b[a-z_]\\w*+(?:!(?!=)|(?=\\())";
    private static final String SLASHES = "c //.*+|/\\*(?:[^*]|\\*(?!/))*+(?:\\*/)?";

    /** Each group is RSyntaxTextArea's name for a syntax, followed by the other language names that use it. */
    private static final String EDITOR_SYNTAXES = """
            actionscript as3; asm assembly nasm x86asm; bat batch cmd dos; c h objc objective-c glsl cuda
            clojure clj cljs edn; cpp c++ cc cxx hpp arduino; cs csharp c# c-sharp; css; d; dart; delphi pascal
            dockerfile docker containerfile; dtd; env dotenv; fortran f90; golang go; groovy gradle
            handlebars hbs mustache liquid jinja jinja2 twig django go-html-template; htaccess apache apacheconf
            html htm xhtml vue svelte erb; ini cfg conf systemd gitconfig; java; javascript js jsx mjs node jscript
            json jsonc json5; jsp; kotlin kt kts; latex tex; less scss sass; lisp elisp emacs-lisp scheme racket; lua
            makefile make; markdown md; perl pl; php; powershell ps1 pwsh; properties; proto protobuf
            python py python2 python3; ruby rb; sas; scala; sql mysql postgresql postgres plsql sqlite; tcl
            typescript ts tsx; unix sh bash zsh ksh dash fish shell; vb vbnet vba; vhdl; xml svg xsl xslt rss plist
            yaml yml""";

    private static final Map<String, Lexer> BY_NAME = byName();

    private CodeLanguages() {}

    static Optional<Lexer> lexerFor(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    private static Map<String, Lexer> byName() {
        Map<String, Lexer> lexers = new HashMap<>();
        BiConsumer<String, Lexer> add =
                (names, lexer) -> Arrays.stream(names.split(" ")).forEach(name -> lexers.put(name, lexer));
        Arrays.stream(EDITOR_SYNTAXES.split("; |\n"))
                .forEach(names -> add.accept(names, new EditorLexer(names.split(" ", 2)[0])));
        add.accept(
                "diff patch udiff",
                PatternLexer.of("c ^(?:@@|\\+\\+\\+ |--- |diff |index ).*", "ins ^[+>].*", "del ^[-<].*"));
        add.accept(
                "console shell-session terminal pycon",
                PatternLexer.of("a ^(?:[$#%>]|>>>)(?= )", "f (?<=^[$%>] )\\S++", "k ^(?:error|warning)\\b"));
        add.accept(
                "toml",
                PatternLexer.of(
                        "c #.*",
                        "s " + STRING + "|'[^'\\n]*+'?",
                        "t ^\\[.*",
                        "a (?<![\\w.-])[\\w.-]++(?= ?=)",
                        NUMBER));
        add.accept(
                "rust rs",
                PatternLexer.of(
                        SLASHES,
                        "s \"(?:[^\"\\\\]|\\\\[\\s\\S])*+\"?|'(?:[^'\\\\\\n]|\\\\.[^'\\n]{0,8}+)'",
                        "a #!?\\[[^\\]\\n]*+]?|'\\w++",
                        keywords("""
                        as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod
                        move mut pub ref return self static struct super trait type union unsafe use where while"""),
                        TYPE + "|\\b(?:[iuf](?:8|16|32|64|128|size)|bool|char|str)\\b",
                        CALL,
                        NUMBER));
        add.accept("swift", language(SLASHES, """
                as async await break case catch class continue default defer do else enum extension for func guard if
                import in init let nil private protocol public return self static struct switch throws try var while"""));
        add.accept("zig", language(SLASHES, """
                break catch comptime const continue defer else enum errdefer error fn for if null orelse pub return
                struct switch test try undefined union var while"""));
        add.accept("haskell hs elm purescript", language("c --.*", """
                case class data deriving do else forall if import in instance let module newtype of then type where"""));
        add.accept("elixir ex exs", language("c #.*", """
                alias case cond def defmacro defmodule defp defstruct do else end fn for if import nil use when with"""));
        add.accept("r julia jl", language("c #.*", """
                begin break else elseif end for function if import in module next repeat return struct using while"""));
        add.accept("nix hcl terraform tf nginx graphql", language("c #.*", """
                else if import in inherit let location module mutation output query rec resource server then variable with"""));
        return Map.copyOf(lexers);
    }

    private static Lexer language(String comments, String keywords) {
        return PatternLexer.of(comments, "s " + STRING, keywords(keywords), TYPE, CALL, NUMBER);
    }

    private static String keywords(String words) {
        return "k \\b(?:" + words.replaceAll("\\s+", "|") + ")\\b";
    }
}
