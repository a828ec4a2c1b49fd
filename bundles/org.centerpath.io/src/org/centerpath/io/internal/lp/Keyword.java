package org.centerpath.io.internal.lp;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centerpath.io.ModelException;
import org.centerpath.io.internal.lp.LpToken.Kind;

/** The headers that follow the objective, each with its spellings. */
enum Keyword {
    GENERAL_CONSTRAINTS("general constraints", "gencons", "pwlobj", "pwl"),
    CONSTRAINTS("subject to", "such that", "st", "s.t.", "st.", "s.t"),
    LAZY_CONSTRAINTS("lazy constraints"),
    USER_CUTS("user cuts"),
    BOUNDS("bounds", "bound"),
    GENERAL("general", "generals", "gen", "integer", "integers", "int"),
    BINARY("binary", "binaries", "bin"),
    SEMI_CONTINUOUS("semi - continuous", "semis", "semi"),
    SOS("sos"),
    END("end");

    private static final List<Spelling> SPELLINGS = Stream.of(values())
            .flatMap(keyword -> keyword.spellings.stream().map(words -> new Spelling(keyword, words.split(" "))))
            .toList();

    private final List<String> spellings;

    /** One way to write a header. */
    record Spelling(Keyword keyword, String[] words) {
        private boolean comesNext(LpLexer lexer) throws IOException, ModelException {
            for (int k = 0; k < words.length; k++) {
                if (!lexer.peek(k).is(words[k]) || k > 0 && keyword != CONSTRAINTS && lexer.peek(k).startsLine) {
                    return false;
                }
            }
            return words.length > 1 || !isUsedAsName(lexer.peek(1));
        }

        /** The next token shows whether a word is a name. Only constraints and bounds can start with a sign. */
        private boolean isUsedAsName(LpToken next) {
            if (next.kind == Kind.COLON || next.isRelation() || next.kind == Kind.TIMES || next.kind == Kind.POWER) {
                return true;
            }
            return !next.startsLine
                    && (next.is("free") || next.isSign() && keyword != CONSTRAINTS && keyword != BOUNDS);
        }
    }

    Keyword(String... spellings) {
        this.spellings = List.of(spellings);
    }

    /** The header that the next tokens spell. */
    static Optional<Spelling> next(LpLexer lexer) throws IOException, ModelException {
        if (lexer.peek().kind == Kind.NAME && lexer.peek(1).kind != Kind.COLON) {
            for (Spelling spelling : SPELLINGS) {
                if (spelling.comesNext(lexer)) {
                    return Optional.of(spelling);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a header or the end of the file comes next. */
    static boolean endsSection(LpLexer lexer) throws IOException, ModelException {
        return lexer.peek().kind == Kind.END_OF_FILE || next(lexer).isPresent();
    }

    /** Every word that starts a header. */
    static Stream<String> firstWords() {
        return SPELLINGS.stream().map(spelling -> spelling.words()[0]);
    }
}
