package dev.ramify.formats.table;

import dev.ramify.formats.text.Archive;
import dev.ramify.formats.text.Faults;
import dev.ramify.formats.text.Lines;
import dev.ramify.formats.text.Names;
import dev.ramify.model.BadInputException;
import dev.ramify.model.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sheets of an xlsx workbook. A formula gives the value that was saved with it. A date, and a formula with no
 * saved value, become text, so that a column of numbers refuses them.
 */
public final class Workbook {
    private static final int MOST_COLUMNS = 1024;
    private static final String[] NO_TITLES = {};
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[^0#?]*[dmyh][^0#?]*");

    private Workbook() {}

    /** A sheet's rows, which have no titles. */
    private record Grid(String name, List<Row> rows, MergedCells merged, TableOptions options) implements Sheet {
        @Override
        public Optional<AttributeTable> table(Predicate<AttributeTable> isHeader) {
            for (int i = 0; i < Math.min(rows.size(), MOST_TITLE_ROWS); i++) {
                SheetBody body = new SheetBody(rows.get(i), AttributeTable.Origin.SPREADSHEET, options);
                if (isHeader.test(body.table())) {
                    merged.fillDown(rows.subList(i + 1, rows.size()), body::add);
                    return Optional.of(body.finish("name every column, or clear the cells beside the table"));
                }
            }
            return Optional.empty();
        }
    }

    /** Tells whether the members of a zip archive are those of a workbook. */
    public static boolean isWorkbook(Map<String, byte[]> members) {
        return members.containsKey("[Content_Types].xml");
    }

    /** Reads the sheet with a name, or else all that are not hidden. The archive must have passed {@link Archive}. */
    public static List<Sheet> read(byte[] bytes, @Nullable String name, TableOptions options) {
        ReadingOptions reading = new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes), reading)) {
            Map<String, byte[]> members = Archive.unpack(bytes);
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : book.getSheets().toList()) {
                if (name == null ? isVisible(sheet.getVisibility()) : name.equalsIgnoreCase(sheet.getName())) {
                    try (var rows = sheet.openStream()) {
                        sheets.add(new Grid(
                                sheet.getName(),
                                filled(rows.map(Workbook::convert)),
                                MergedCells.of(members, sheet.getId()),
                                options));
                    }
                }
            }
            if (sheets.isEmpty() && name != null) {
                throw new BadInputException("there is no sheet " + Lines.quote(name) + "; choose one of "
                        + Faults.quoted(
                                book.getSheets().map(sheet -> sheet.getName()).toList()));
            }
            return sheets;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a part that is missing or malformed with unchecked exceptions of many kinds.
            throw new BadInputException("the workbook is damaged; save it again as .xlsx, or the sheet as CSV", e);
        }
    }

    private static boolean isVisible(SheetVisibility visibility) {
        return visibility != SheetVisibility.HIDDEN && visibility != SheetVisibility.VERY_HIDDEN;
    }

    private static List<Row> filled(Stream<Row> rows) {
        return rows.filter(row -> row.values().length > 0)
                .limit(Limits.EDGES + 2L * Sheet.MOST_TITLE_ROWS)
                .toList();
    }

    private static Row convert(org.dhatim.fastexcel.reader.Row row) {
        List<String> cells = new ArrayList<>();
        BitSet numeric = new BitSet();
        for (Cell cell : row) {
            String text = cell == null ? "" : text(cell);
            if (!text.isEmpty()) {
                if (cell.getColumnIndex() >= MOST_COLUMNS) {
                    throw new BadInputException("row " + row.getRowNum() + ": there are more than the limit of "
                            + MOST_COLUMNS + " columns; clear the cells beside the table");
                }
                cells.addAll(Collections.nCopies(cell.getColumnIndex() - cells.size(), ""));
                numeric.set(cells.size(), cell.getValue() instanceof BigDecimal);
                cells.add(text);
            }
        }
        return new Row(
                "row",
                row.getRowNum(),
                NO_TITLES,
                cells.toArray(String[]::new),
                numeric,
                AttributeTable.Origin.SPREADSHEET);
    }

    private static String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return isDate(cell) && number.doubleValue() >= 0 && number.doubleValue() < 3e6
                    ? cell.asDate().toString().replace("T00:00", "")
                    : BigDecimal.valueOf(number.doubleValue())
                            .stripTrailingZeros()
                            .toPlainString();
        }
        boolean emptyText = cell.getRawValue() != null
                && cell.getFormula() != null
                && cell.getFormula().contains("\"\"");
        if (cell.getValue() == null && cell.getFormula() != null && !emptyText) {
            return "=" + Names.clean(cell.getFormula());
        }
        return Names.clean(
                cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText());
    }

    /** Formats 14 to 22 and 45 to 47 are the built-in dates and times (ECMA-376, part 1, 18.8.30). */
    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = cell.getDataFormatString();
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || (id > 49
                        && format != null
                        && DATE_LETTERS
                                .matcher(LITERALS.matcher(format).replaceAll(""))
                                .matches());
    }
}
