namespace EquationsOfState.Cli;

/// <summary>A data file's measurements, and the account of how they were read.</summary>
internal sealed record DataSet(MeasurementTable Measurements, DataNotes Notes)
{
    /// <summary>The account, as the last tables of a report.</summary>
    public Report AddTo(Report report) =>
        report
            .Add(
                new Grid(
                    "columns",
                    [
                        new("column", "column"),
                        new("heading", "heading"),
                        new("quantity", "read as"),
                        Field.Phase,
                        new("unit", "unit"),
                    ],
                    Notes.Columns.Select(c => new object?[] { c.Number, c.Header.Text, c.Quantity, c.Phase, c.Header.Unit })
                )
            )
            .Add(
                new Grid(
                    "ignored",
                    [new("what", "ignored"), new("reason", "reason")],
                    Notes.Ignored.Select(entry => new object?[] { entry.What, entry.Reason })
                )
            );
}

/// <summary>
/// Turns a file of measurements, as people save them, into SI. Whatever holds numbers is used, named or refused.
/// </summary>
internal static class DataFile
{
    // Published tables often end on a critical point that is rounded up.
    private const double CriticalRounding = 1.0001;

    public static DataSet Parse(byte[] bytes, string path, DataRequest request)
    {
        var notes = new DataNotes();
        var headings = new Headings(request.Subject.IsBinary ? [] : request.Subject.Names);
        var stated = new StatedColumns(request.Columns, headings);
        SheetFinder.Start start = new SheetFinder(new(headings, stated), request, notes).Find(path, bytes);
        IEnumerable<Measurement> read = new TableReader(start, request, notes, headings, stated).Read();
        var data = new DataSet(new(request.Subject.IsBinary ? read : BelowCritical(read, request.Subject, notes)), notes);
        stated.CheckAllUsed(path);
        if (data.Measurements.Count == 0)
        {
            throw new ArgumentException($"{path} has no measurements below its header.");
        }

        if (!request.Subject.IsBinary)
        {
            new Plausibility(path, data, request.Subject).Check();
        }

        return data;
    }

    private static IEnumerable<Measurement> BelowCritical(IEnumerable<Measurement> all, DataSubject subject, DataNotes notes)
    {
        double tc = subject.CriticalTemperature;
        int left = 0;
        foreach (Measurement measurement in all)
        {
            if (measurement.Pressure is null && measurement.Temperature > tc && measurement.Temperature < CriticalRounding * tc)
            {
                left++;
            }
            else
            {
                yield return measurement;
            }
        }

        if (left > 0)
        {
            notes.Warnings.Add(Invariant($"{left} saturation values lie just above Tc, {tc} K, and are left out."));
        }
    }
}
