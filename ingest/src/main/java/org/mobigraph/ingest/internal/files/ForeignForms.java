package org.mobigraph.ingest.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.mobigraph.ingest.ReadOptions;

/** Names the kinds of file that are not read as tables, and tells how to convert each. */
public final class ForeignForms {
    private static final int START = 600;
    private static final String AS_CSV = "Open it in the program that wrote it, and save the table as CSV.";
    private static final String UNPACK = "Unpack it first, or pack it as zip or gzip.";
    private static final String AS_GEOJSON = "Convert it with QGIS, or with 'ogr2ogr regions.geojson FILE'.";
    private static final String AS_GRAPHML = "Open it in Gephi, igraph or NetworkX, and save it as GraphML.";

    private record Form(Pattern start, String name, String advice) {
        Form(String start, String name, String advice) {
            this(Pattern.compile(start, Pattern.DOTALL), name, advice);
        }
    }

    private static final List<Form> BINARY = List.of(
            new Form(
                    "\\x89HDF",
                    "an HDF5 file, such as an OMX matrix",
                    "Read it with Python's openmatrix or h5py, and save the matrix as CSV."),
            new Form(
                    "CDF[\\x01\\x02\\x05]",
                    "a NetCDF file",
                    "Read it with Python's xarray, and save to_dataframe() as CSV."),
            new Form(
                    "RD[XA][23]\n|X\n\\x00\\x00\\x00[\\x02\\x03]",
                    "a data file of R",
                    "Load it in R, and save the table with write.csv()."),
            new Form(
                    "ARROW1\\x00|FEA1.{0,8}\\x00",
                    "a Feather file",
                    "Read it with pandas.read_feather(), and save it with to_parquet()."),
            new Form("\\x93NUMPY", "a NumPy array", "Save it as text with numpy.savetxt()."),
            new Form(
                    "\\x80[\\x02-\\x05].{0,200}\\x00",
                    "a Python pickle",
                    "Load it in pandas, and save it with to_csv()."),
            new Form(
                    "<stata_dta>|[\\x71-\\x73][\\x01\\x02]\\x01\\x00",
                    "a Stata file",
                    "Save it with 'export delimited', or with R's haven."),
            new Form("\\$FL[23]@", "an SPSS file", AS_CSV),
            new Form("\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}", "a SAS file", AS_CSV),
            new Form("MATLAB \\d\\.\\d MAT", "a MATLAB file", "Save the matrix with writematrix()."),
            new Form("\\x00\\x01\\x00\\x00Standard (Jet|ACE)", "an Access database", AS_CSV),
            new Form("Obj\\x01|ORC[\\x00-\\x1f].{0,40}\\x00", "an Avro or ORC file", "Save it as Parquet or CSV."),
            new Form(
                    "\\$B[IKL]?.{0,8}\\x00|.\\x00\\$B[IKL]",
                    "a binary matrix of Visum",
                    "Save it in the format O or V."),
            new Form("\\xfd7zXZ", "packed with xz", UNPACK),
            new Form("7z\\xbc\\xaf", "a 7-Zip archive", UNPACK),
            new Form("Rar!\\x1a", "a RAR archive", UNPACK),
            new Form(".{257}ustar[\\x00 ]", "a tar archive", UNPACK),
            new Form("%PDF-", "a PDF", "Look for the same table as CSV or xlsx, or copy it out with Tabula."),
            new Form(
                    "II\\*\\x00|MM\\x00\\*",
                    "a TIFF, such as a raster of population",
                    "Sum it by region with QGIS's zonal statistics."),
            new Form("\\x89PNG|\\xff\\xd8\\xff", "a picture", "Look for the data behind it."),
            new Form("fgb\\x03", "a FlatGeobuf file", AS_GEOJSON),
            new Form(".{4}\n\tOSMHeader", "an extract of OpenStreetMap", AS_GEOJSON));

    private static final List<Form> TEXT = List.of(
            new Form(
                    "version https://git-lfs",
                    "a pointer of Git LFS, and not the data",
                    "Fetch the data with 'git lfs pull'."),
            new Form(
                    "(?i)(<\\?xml[^>]*>\\s*)?(<!--.*?-->\\s*)*<(!DOCTYPE html|html|table)[\\s>]",
                    "a web page",
                    "Download the raw file, or open the page in a spreadsheet and save it as CSV."),
            new Form("<.*<(kml|\\w*:?FeatureCollection)[\\s>]", "a KML or GML file", AS_GEOJSON),
            new Form("<.*<Workbook[\\s>]", "a workbook in Excel's old XML", "Save it as xlsx or CSV."),
            new Form("<(.*<)?(graphml|gexf)[\\s>]", "a network", "'mobigraph import flows' reads it."),
            new Form(
                    "<NUMBER OF ZONES>.*<NUMBER OF LINKS>",
                    "TNTP's road network",
                    "The trips are in the file that ends in _trips.tntp."),
            new Form("<(NUMBER OF ZONES|TOTAL OD FLOW)>", "a TNTP trip table", "'mobigraph import flows' reads it."),
            new Form("<.*<(events|population|plans)[\\s>]", "a file of MATSim", "'mobigraph import visits' reads it."),
            new Form(
                    "<(\\?xml|!DOCTYPE|!--|[A-Za-z][\\w:]*(\\s+[\\w:]+=|>\\s*<))",
                    "XML",
                    "Convert it to CSV, as with SUMO's xml2csv.py or pandas.read_xml()."),
            new Form("\\{\\s*\"|\\[\\s*[{\\[]", "JSON", "Convert it to CSV, as with pandas.read_json()."),
            new Form(
                    "(CHARSET|AXIS-VERSION|CODEPAGE|MATRIX)=\"",
                    "a PC-Axis file",
                    "Download the table as CSV, or convert it with R's pxR."),
            new Form("\\$VISION", "a list or network of Visum", "Save the matrix in the format O or V."),
            new Form(
                    "%%MatrixMarket",
                    "a Matrix Market file", "Read it with scipy.io.mmread(), and save row, column and value as CSV."),
            new Form("(c [^\n]*\n\\s*)*t\\s+matrices", "a matrix of Emme", "Export it from Emme as CSV."),
            new Form("(?i)(%[^\n]*\n\\s*)*\\*(vertices|network)\\s", "a Pajek network", AS_GRAPHML),
            new Form("(Creator [^\n]*\n\\s*(Version[^\n]*\n\\s*)?)?graph\\s*\\[\\s", "a network in GML", AS_GRAPHML),
            new Form("(strict )?(di)?graph( [^\n,;{]*)?\\s*\\{", "a Graphviz file", AS_GRAPHML));

    private ForeignForms() {}

    /** Leaves the stream where it is. */
    static void refuseBinary(Source source, InputStream in) throws IOException {
        in.mark(START);
        refuse(source, new String(in.readNBytes(START), StandardCharsets.ISO_8859_1), BINARY);
        in.reset();
    }

    public static void refuseText(Source source, ReadOptions options) throws IOException {
        refuse(source, TextDecoder.start(source, options, START), TEXT);
    }

    private static void refuse(Source source, String start, List<Form> forms) {
        for (Form form : forms) {
            if (form.start.matcher(start).lookingAt()) {
                throw source.problem("this is " + form.name + ", which cannot be read here. " + form.advice);
            }
        }
    }
}
