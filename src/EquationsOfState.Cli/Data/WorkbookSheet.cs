using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace EquationsOfState.Cli;

/// <summary>One sheet of an Excel workbook. A formula gives the value that was saved with it.</summary>
internal sealed class WorkbookSheet(string path, byte[] bytes, int index, string title) : Sheet($"{path}, sheet '{title}'")
{
    // The sheets are read a row at a time, but the other parts, such as the workbook's texts, are held whole.
    private const long MostSheetBytes = 256 << 20;
    private const long MostOtherBytes = 32 << 20;
    private const int MostSheets = 100;

    public string Title => title;

    public bool IsHidden { get; private init; }

    public override string RowWord => "row";

    public override IEnumerable<Row> Rows
    {
        get
        {
            using IExcelDataReader reader = Guarded(path, () => Open(bytes));
            for (int i = 0; i < index; i++)
            {
                Guarded(path, reader.NextResult);
            }

            for (int line = 1; Guarded(path, reader.Read); line++)
            {
                yield return Current(reader, line);
            }
        }
    }

    public static bool IsWorkbook(byte[] bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static List<WorkbookSheet> All(string path, byte[] bytes)
    {
        if (IsZip(bytes) && Guarded(path, () => UnpacksTooLarge(bytes)))
        {
            throw new ArgumentException($"{path} is too large once unpacked. Save the sheet as CSV.");
        }

        List<WorkbookSheet> sheets = [];
        using IExcelDataReader reader = Guarded(path, () => Open(bytes));
        if (reader.ResultsCount is 0 or > MostSheets)
        {
            throw new ArgumentException(Invariant($"{path} must have from 1 to {MostSheets} sheets. Save the sheet as CSV."));
        }

        do
        {
            bool isHidden = reader.VisibleState is "hidden" or "veryhidden";
            sheets.Add(new(path, bytes, sheets.Count, reader.Name) { IsHidden = isHidden });
        } while (Guarded(path, reader.NextResult));

        return sheets;
    }

    private static bool IsZip(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool UnpacksTooLarge(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        ILookup<bool, long> sizes = archive
            .Entries.Where(entry => !entry.FullName.Contains("/media/", StringComparison.Ordinal))
            .ToLookup(entry => entry.FullName.Contains("worksheets/", StringComparison.Ordinal), entry => entry.Length);
        return sizes[true].Sum() > MostSheetBytes || sizes[false].Sum() > MostOtherBytes;
    }

    private static IExcelDataReader Open(byte[] bytes)
    {
        // The reader asks for Windows-1252 by its number.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
    }

    /// <summary>A damaged workbook can fail in any layer of the reader, with an exception of any kind.</summary>
    private static T Guarded<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            throw new ArgumentException($"{path} cannot be read as an Excel workbook. Save it as .xlsx or CSV. ({e.Message})", e);
        }
    }

    private static Row Current(IExcelDataReader reader, int line)
    {
        string[] cells = new string[reader.FieldCount];
        double?[] numbers = new double?[reader.FieldCount];
        for (int i = 0; i < cells.Length; i++)
        {
            object? value = reader.GetValue(i);
            numbers[i] = value is double or int ? Convert.ToDouble(value, CultureInfo.InvariantCulture) : null;
            cells[i] = reader.GetCellError(i) switch
            {
                null => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim() ?? "",
                CellError.NA => "#N/A",
                CellError.DIV0 => "#DIV/0!",
                var error => $"#{error}!",
            };
        }

        return new(line, cells) { Numbers = numbers };
    }
}
