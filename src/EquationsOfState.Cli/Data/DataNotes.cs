namespace EquationsOfState.Cli;

/// <summary>
/// A column that is used: its number from 1, or none for a value given on the command line, and what it was taken for.
/// </summary>
internal sealed record UsedColumn(int? Number, ColumnHeader Header, string Quantity, string Phase);

/// <summary>The account of a data file: how each column was understood, and what was ignored and why.</summary>
internal sealed class DataNotes
{
    private const int MostNamed = 30;

    private readonly OrderedDictionary<(int?, string, string), UsedColumn> _columns = [];
    private readonly OrderedDictionary<string, Omission> _omissions = [];

    public IEnumerable<UsedColumn> Columns => _columns.Values;

    public List<string> Warnings { get; } = [];

    public IEnumerable<(string What, string Reason, bool IsExpected)> Ignored =>
        _omissions.Select(entry => (entry.Value.ToString(), entry.Key, entry.Value.IsExpected));

    public void Use(UsedColumn column) => _columns.TryAdd((column.Number, column.Header.Text, column.Quantity), column);

    /// <summary>Notes a column or a sheet. What is expected stands in the report, and the rest gets a warning too.</summary>
    public void Ignore(string what, string reason, bool isExpected = false) => For(reason, isExpected).Add(what);

    public void Ignore(Sheet sheet, Row row, string reason, bool isExpected = false) =>
        For(reason, isExpected).Add(sheet.RowWord, row.Line);

    private Omission For(string reason, bool isExpected) =>
        _omissions.TryGetValue(reason, out Omission? known) ? known : _omissions[reason] = new(isExpected);

    /// <summary>All that is ignored for one reason. Rows are kept as runs, and past a limit only counted.</summary>
    private sealed class Omission(bool isExpected)
    {
        private readonly List<string> _names = [];
        private readonly List<(int First, int Last)> _runs = [];
        private string _rowWord = "";
        private int _more;

        public bool IsExpected => isExpected;

        public void Add(string name)
        {
            if (!_names.Contains(name))
            {
                AddOrCount(_names, name);
            }
        }

        public void Add(string rowWord, int line)
        {
            _rowWord = rowWord;
            if (_runs.Count > 0 && _runs[^1].Last == line - 1)
            {
                _runs[^1] = (_runs[^1].First, line);
            }
            else
            {
                AddOrCount(_runs, (line, line));
            }
        }

        public override string ToString()
        {
            IEnumerable<string> rows = _runs.Select(run =>
                run.First == run.Last ? Invariant($"{_rowWord} {run.First}") : Invariant($"{_rowWord}s {run.First} to {run.Last}")
            );
            return string.Join(", ", _names.Concat(rows)) + (_more > 0 ? Invariant($" and {_more} more") : "");
        }

        private void AddOrCount<T>(List<T> list, T item)
        {
            if (list.Count < MostNamed)
            {
                list.Add(item);
            }
            else
            {
                _more++;
            }
        }
    }
}
