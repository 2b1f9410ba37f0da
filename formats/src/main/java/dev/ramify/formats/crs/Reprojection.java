package dev.ramify.formats.crs;

import dev.ramify.model.BadInputException;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.Projection;

/**
 * Brings points from one coordinate system into another. It goes by way of WGS 84, because Proj4J shifts no datum if
 * either side has an unknown one, as the sphere of Web Mercator is.
 */
public final class Reprojection {
    private final CoordinateTransform toWgs84;
    private final CoordinateTransform fromWgs84;

    Reprojection(String source, String target) {
        CoordinateReferenceSystem wgs84 = system("+proj=longlat +datum=WGS84");
        toWgs84 = new BasicCoordinateTransform(system(source), wgs84);
        fromWgs84 = new BasicCoordinateTransform(wgs84, system(target));
    }

    /** No grids are shipped for NAD27, so its mean offset in the United States (EPSG 1173) stands in for them. */
    private static CoordinateReferenceSystem system(String parameters) {
        String gridless = parameters
                .replaceAll("\\+(nadgrids=@[^\\s,]*(,@[^\\s,]*)*(?!\\S)|(vunits|geoidgrids|type)=\\S+)", "")
                .replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176");
        if (gridless.contains("nadgrids")) {
            // Proj4J would open whatever file the input names.
            throw new BadInputException(
                    "the coordinate system names a grid file, which is not read; export all layers in one system");
        }
        try {
            CoordinateReferenceSystem system = new CRSFactory().createFromParameters("", gridless.strip());
            Projection projection = system.getProjection();
            double trueScale = projection.getTrueScaleLatitude();
            if (projection instanceof MercatorProjection && trueScale != 0) {
                // Proj4J's Mercator ignores the latitude of true scale.
                double squared = projection.getEllipsoid().getEccentricitySquared();
                projection.setScaleFactor(
                        Math.cos(trueScale) / Math.sqrt(1 - squared * Math.pow(Math.sin(trueScale), 2)));
            }
            return system;
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInputException(
                    "the coordinate system cannot be converted (" + e.getMessage()
                            + "); export all layers in one system",
                    e);
        }
    }

    /** Converts points that are given as x and y of each. One that has no place in the target becomes NaN. */
    public double[] apply(double[] points) {
        double[] result = new double[points.length];
        for (int i = 0; i < points.length; i += 2) {
            ProjCoordinate point = new ProjCoordinate();
            try {
                ProjCoordinate degrees =
                        toWgs84.transform(new ProjCoordinate(points[i], points[i + 1]), new ProjCoordinate());
                fromWgs84.transform(degrees, point);
            } catch (Proj4jException | IllegalStateException outside) {
                point.setValue(Double.NaN, Double.NaN);
            }
            result[i] = point.x;
            result[i + 1] = point.y;
        }
        return result;
    }
}
