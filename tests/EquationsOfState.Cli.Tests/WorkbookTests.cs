using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace EquationsOfState.Cli.Tests;

public class WorkbookTests : ToolTest
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    [Fact]
    public void A_workbook_gives_the_fit_of_the_same_numbers_as_text()
    {
        File.WriteAllText(PathOf("f.csv"), "T [K],p [bar]\n90,1.335\n100,3.238\n110.5,6.87");
        Save(
            ("Notes", [["Measured in the old cell"]]),
            ("Argon", [["Argon"], [], ["", "T", "p"], ["", "K", "bar"], ["", 90, 1.335], ["", 100, 3.238], ["", "110,5", 6.87]]),
            ("More", [["T [K]", "p [bar]"], [120, 12.13], [130, 20.25]])
        );

        JsonNode.DeepEquals(Json("fit f.xlsx --substance argon")["residuals"], Json("fit f.csv --substance argon")["residuals"])
            .Should()
            .BeTrue();
        Run("fit f.xlsx --substance argon").Error.Should().Match("warning: *ignored sheet 'More'*--sheet*");
        ((int)Json("fit f.xlsx --substance argon --sheet more")["count"]).Should().Be(2);
        Refusal("fit f.xlsx --substance argon --sheet none").Should().Contain("'Notes', 'Argon', 'More'");
    }

    [Fact]
    public void An_error_in_a_cell_is_reported_with_its_place()
    {
        Save(("Argon", [["T [K]", "p [bar]"], [90, 1.335], [100, "#DIV/0!"]]));
        Refusal("fit f.xlsx --substance argon").Should().Match("*sheet 'Argon', row 3: '#DIV/0!'*not a number.");
    }

    [Fact]
    public void A_damaged_workbook_is_bad_input()
    {
        Save(("Argon", [["T [K]", "p [bar]"], [90, 1.335]]));
        File.WriteAllBytes(PathOf("f.xlsx"), File.ReadAllBytes(PathOf("f.xlsx"))[..200]);
        Refusal("fit f.xlsx --substance argon").Should().Contain("cannot be read as an Excel workbook");
    }

    private static XElement Cell(object value) =>
        value switch
        {
            "" => new(Main + "c"),
            string and ['#', ..] => new(Main + "c", new XAttribute("t", "e"), new XElement(Main + "v", value)),
            string => new(
                Main + "c", new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", value))
            ),
            _ => new(Main + "c", new XElement(Main + "v", value)),
        };

    private void Save(params (string Name, object[][] Rows)[] sheets)
    {
        using ZipArchive archive = ZipFile.Open(PathOf("f.xlsx"), ZipArchiveMode.Create);
        void Add(string name, XElement part)
        {
            using Stream stream = archive.CreateEntry(name).Open();
            part.Save(stream);
        }

        static XElement Link(string id, string kind, string target) =>
            new(
                Package + "Relationship",
                new XAttribute("Id", id),
                new XAttribute("Type", $"{Links.NamespaceName}/{kind}"),
                new XAttribute("Target", target)
            );

        XElement list = new(Main + "sheets"), links = new(Package + "Relationships");
        foreach ((int i, (string name, object[][] rows)) in sheets.Index())
        {
            XAttribute[] attributes = [new("name", name), new("sheetId", i + 1), new(Links + "id", name)];
            list.Add(new XElement(Main + "sheet", attributes));
            links.Add(Link(name, "worksheet", $"worksheets/{name}.xml"));
            var data = new XElement(Main + "sheetData", rows.Select(row => new XElement(Main + "row", row.Select(Cell))));
            Add($"xl/worksheets/{name}.xml", new(Main + "worksheet", data));
        }

        Add("_rels/.rels", new(Package + "Relationships", Link("book", "officeDocument", "xl/workbook.xml")));
        Add("xl/workbook.xml", new(Main + "workbook", list));
        Add("xl/_rels/workbook.xml.rels", links);
    }
}
