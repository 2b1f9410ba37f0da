package dev.ramify.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.ramify.formats.text.TextFile;
import dev.ramify.formats.text.Xml;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** The merged cells of a sheet. A workbook holds the value in the first of them, and the library gives no ranges. */
final class MergedCells {
    /** A merged cell that reaches from a row down to the row with some number. */
    private record Span(Row top, long lastRow) {}

    private final Map<Long, List<CellRangeAddress>> byFirstRow = new HashMap<>();

    private MergedCells() {}

    /** Reads the ranges of the sheet that the workbook's relationships know by an id. */
    static MergedCells of(Map<String, byte[]> members, String id) {
        MergedCells merged = new MergedCells();
        members.forEach((path, content) -> {
            if (path.matches("(?i)(.*/)?_rels/workbook[^/]*[.]rels")) {
                Xml links = xml(content);
                while (links.child(1)) {
                    if (links.attribute("Id", "").equals(id)) {
                        String target = links.attribute("Target");
                        String folder = path.replaceFirst("[^/]*/[^/]*$", "");
                        merged.read(members.getOrDefault(
                                target.startsWith("/") ? target.substring(1) : folder + target, new byte[0]));
                    }
                }
            }
        });
        return merged;
    }

    private static Xml xml(byte[] content) {
        return new Xml(TextFile.of(content, null).text());
    }

    private void read(byte[] content) {
        if (!new String(content, ISO_8859_1).contains("mergeCell")) {
            return;
        }
        Xml sheet = xml(content);
        while (sheet.child(1)) {
            boolean ranges = sheet.name().equals("mergeCells");
            while (ranges && sheet.child(2)) {
                CellRangeAddress range = CellRangeAddress.valueOf(sheet.attribute("ref"));
                byFirstRow
                        .computeIfAbsent(range.getFirstRow() + 1L, first -> new ArrayList<>())
                        .add(range);
            }
        }
    }

    /** Hands on some rows, in which a cell that is merged downwards from one of them has its value in each. */
    void fillDown(List<Row> rows, Consumer<Row> filled) {
        TreeMap<Integer, Span> open = new TreeMap<>();
        for (Row row : rows) {
            open.values().removeIf(span -> span.lastRow() < row.number());
            filled.accept(open.isEmpty() ? row : fill(row, open, open.lastKey() + 1));
            for (CellRangeAddress range : byFirstRow.getOrDefault(row.number(), List.of())) {
                if (!row.get(range.getFirstColumn()).isEmpty()) {
                    open.put(range.getFirstColumn(), new Span(row, range.getLastRow() + 1L));
                }
            }
        }
    }

    private static Row fill(Row row, Map<Integer, Span> spans, int width) {
        String[] cells = new String[Math.max(width, row.values().length)];
        Arrays.setAll(cells, row::get);
        BitSet numeric = (BitSet) row.numeric().clone();
        spans.forEach((column, span) -> {
            if (cells[column].isEmpty()) {
                cells[column] = span.top().get(column);
                numeric.set(column, span.top().numeric().get(column));
            }
        });
        return new Row(row.kind(), row.number(), row.titles(), cells, numeric, row.origin());
    }
}
