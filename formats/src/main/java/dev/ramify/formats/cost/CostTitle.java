package dev.ramify.formats.cost;

import dev.ramify.formats.Numbers;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's title says about its part in the costs.
 *
 * @param title the title
 * @param role what the column holds
 * @param metres the length in which a rate or a length counts, or NaN if the title names none
 * @param standard whether the title is clear enough for the column to be used unasked
 */
record CostTitle(String title, Role role, double metres, boolean standard) {
    /** What a column holds. Among standard titles, the earlier role is preferred. */
    enum Role {
        TOTAL,
        COST,
        RATE,
        WEIGHT,
        LENGTH,
        OTHER
    }

    static final double FOOT = 0.3048;
    static final double MILE = 1609.344;

    /**
     * The single letters k and f are what a Shapefile leaves of "cost_per_km" and "cost_per_ft". A running metre is lfm
     * in German and ml in French, and lf is a linear foot.
     */
    private static final String UNIT =
            "(100m|l?m|lfd?m|ml|lft?|met(?:er|re)s?|km?|kilomet(?:er|re)s?|ft?|foot|feet|yd|yards?|mi|miles?)";

    private static final String MONEY = "(?:unit)?(?:costs?|price|rate)";
    private static final String CODES = "eur|euros?|usd|gbp|chf|cad|aud|nzd|sek|nok|dkk|pln|czk";
    private static final Pattern CURRENCY = Pattern.compile(CODES + "|\\p{Sc}");
    private static final Pattern RATE = Pattern.compile(MONEY + "(?:per)?" + UNIT + "|per" + UNIT);
    private static final Pattern BARE_RATE = Pattern.compile("unit(?:costs?|price|rate)|rate|" + MONEY + "per");
    private static final Pattern ANY_RATE =
            Pattern.compile("(?:.* )?per (?:(?:linear|lineal|lin|lfd|running|route|trench) )?" + UNIT + "(?: .*)?");
    private static final Pattern WORK_RATE = Pattern.compile("(?!total )\\S+ (?:cost|price|rate) (m|km|ft)");
    /** A price per whole duct or per period is a total, and in "build/lease cost" no unit follows the slash. */
    private static final Pattern PER_WHOLE =
            Pattern.compile(".*\\bper (?:(?:edge|duct|link|line|segment|section|street|piece|year|yr|a|annum|month)"
                    + "|.*(?:costs?|price))");

    private static final Pattern PER = Pattern.compile("(?i)(?<=[ _])(?:pro|je|par|por|a)(?=[ _]" + UNIT + "\\b)");
    /** Thousands or millions of a currency, whose letter is no length. */
    private static final Pattern MAGNITUDE = Pattern.compile(
            "(?i)(?<!per[ _]|/ |[/\\p{L}])(?:k ?|m|(?<=\\()m )(?=\\p{Sc}|" + CODES + ")|(?<=\\p{Sc})[km]\\b");

    private static final Pattern TOTAL = Pattern.compile(
            "total(?:build|construction|trench|installation)?(?:costs?|price?)|(?:costs?|price)tot(?:al?)?");
    private static final Pattern LENGTH = Pattern.compile("(length|len|dist|distance)(?:in)?" + UNIT + "?");
    private static final Pattern ANY_LENGTH = Pattern.compile("(?:.* (?:length|distance) (?:in )?|(?=..))" + UNIT);
    private static final Pattern SUGGESTIVE =
            Pattern.compile("cost|price|kosten|preis|prix|capex|leng|l\u00e4nge|laenge|^total$");

    /** Reads a title such as "total cost", "Cost (EUR/m)" or "length_km". */
    static CostTitle of(String title) {
        List<String> words = withoutCurrency(title);
        boolean priced = isPriced(title);
        String joined = String.join("", words);
        String phrase = String.join(" ", words);
        String meaning = Names.meaning(title);
        boolean inUnits = !words.contains("per") && title.matches("(?i)costs? ?[(\\[]\\p{L}+[)\\]]");
        Matcher rate = RATE.matcher(joined);
        if (rate.matches() && !inUnits) {
            boolean named = rate.group(1) != null;
            return new CostTitle(title, Role.RATE, metres(rate.group(named ? 1 : 2)), named || priced);
        }
        if (BARE_RATE.matcher(joined).matches()) {
            return new CostTitle(title, Role.RATE, 1, /* standard= */ true);
        }
        if (priced && joined.matches(UNIT)) {
            return new CostTitle(title, Role.RATE, metres(joined), /* standard= */ true);
        }
        Matcher anyRate = (words.contains("per") ? ANY_RATE : WORK_RATE).matcher(phrase);
        if (anyRate.matches()) {
            return new CostTitle(
                    title, Role.RATE, metres(anyRate.group(1)), priced || joined.matches(".*(cost|price).*"));
        }
        Matcher length = LENGTH.matcher(joined);
        if (length.matches()) {
            double unit = length.group(2) == null ? Double.NaN : metres(length.group(2));
            return new CostTitle(title, Role.LENGTH, unit, length.group(1).equals("length"));
        }
        Matcher anyLength = ANY_LENGTH.matcher(phrase);
        if (anyLength.matches()) {
            return new CostTitle(title, Role.LENGTH, metres(anyLength.group(1)), /* standard= */ false);
        }
        Role role = words.contains("per")
                ? Role.OTHER
                : plainRole(meaning, priced && joined.equals("total") ? "totalcost" : joined);
        return new CostTitle(title, role, Double.NaN, role != Role.OTHER);
    }

    /** Reads a cell that gives the unit of a rate, such as "per km", "EUR/ft" or "m". */
    static CostTitle ofUnit(String cell) {
        CostTitle unit = of("rate " + cell);
        return unit.role == Role.RATE ? unit : of("rate per " + cell);
    }

    /** Tells whether this is a rate that says per what length, as a bare "rate" does not. */
    boolean namesLength() {
        return role == Role.RATE
                && !BARE_RATE.matcher(String.join("", withoutCurrency(title))).matches();
    }

    /** Refuses a price per something that is no known length, unless that is a whole duct and may be. */
    void checkUnit(boolean mayBeTotal) {
        List<String> words = withoutCurrency(title);
        boolean total = !(isPriced(title) || looksMeant() || words.contains("rate"))
                || PER_WHOLE.matcher(String.join(" ", words)).matches();
        if (role == Role.OTHER && words.contains("per") && !(mayBeTotal && total)) {
            throw new BadInputException("the column " + Lines.quote(title) + " is a price per a unit that is not known;"
                    + " give it per m, km, ft, yd or mile and say so in its title"
                    + (mayBeTotal ? ", or call it 'cost' if it is the price of a whole duct" : ""));
        }
    }

    private static boolean isPriced(String title) {
        return words(title).stream().anyMatch(CURRENCY.asMatchPredicate());
    }

    private static List<String> withoutCurrency(String title) {
        return words(title).stream()
                .filter(word -> !word.isEmpty() && !CURRENCY.matcher(word).matches())
                .toList();
    }

    /** Splits a title into words in lower case, with "per" for all that means it, and without magnitudes. */
    private static List<String> words(String title) {
        String spaced = MAGNITUDE
                .matcher(PER.matcher(title).replaceAll("per"))
                .replaceAll("")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replace("/", " per ")
                .replaceAll("\\p{Sc}", " $0 ");
        return List.of(spaced.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}\\p{Sc}]+", -1));
    }

    private static Role plainRole(String meaning, String joined) {
        if (TOTAL.matcher(joined).matches() || TOTAL.matcher(meaning).matches()) {
            return Role.TOTAL;
        }
        if (meaning.equals("cost") || joined.equals("cost") || joined.equals("costs")) {
            return Role.COST;
        }
        return meaning.equals("weight") ? Role.WEIGHT : meaning.equals("length") ? Role.LENGTH : Role.OTHER;
    }

    private static double metres(String unit) {
        return switch (unit.charAt(0)) {
            case '1' -> 100;
            case 'k' -> 1000;
            case 'f' -> FOOT;
            case 'l' -> unit.endsWith("m") ? 1 : FOOT;
            case 'y' -> 3 * FOOT;
            default -> unit.startsWith("mi") ? MILE : 1;
        };
    }

    /** Tells whether a reader of the table might expect the column to count. */
    boolean looksMeant() {
        return role != Role.OTHER || SUGGESTIVE.matcher(Names.key(title)).find();
    }

    /** Names the unit of a rate or a length. */
    static String unitName(double metres) {
        return metres == 1
                ? "metre"
                : metres == 1000
                        ? "km"
                        : metres == FOOT ? "foot" : metres == MILE ? "mile" : Numbers.rounded(metres) + " m";
    }
}
