using System.Text.Json;
using System.Text.Json.Nodes;

namespace EquationsOfState;

/// <summary>
/// The saved form of a <see cref="ModelDefinition"/>, described in docs/fitting.md. Every version must stay readable.
/// </summary>
internal static class ModelFile
{
    private const string FormatName = "EquationsOfState.Model";
    private const int Version = 1,
        LargestFile = 1 << 20;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    // People edit these files by hand.
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static string Format(ModelDefinition definition)
    {
        static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

        Substance s = definition.Substance;
        return new JsonObject
        {
            ["format"] = FormatName,
            ["version"] = Version,
            ["model"] = definition.Model.ToString(),
            ["alpha"] = definition.Alpha.ToString(),
            ["parameters"] = new JsonObject(
                    definition.Parameters.Select(p => KeyValuePair.Create(p.Name, (JsonNode?)p.Value))
                ),
            ["substance"] = new JsonObject
            {
                ["name"] = s.Name,
                ["aliases"] = Array(s.Aliases.Select(alias => (JsonNode?)alias)),
                ["formula"] = s.Formula,
                ["casNumber"] = s.CasNumber,
                ["source"] = s.Source,
                ["criticalTemperature"] = s.CriticalTemperature,
                ["criticalPressure"] = s.CriticalPressure,
                ["criticalMolarVolume"] = s.CriticalMolarVolume,
                ["molarMass"] = s.MolarMass,
                ["acentricFactor"] = s.AcentricFactor,
                ["criticalSlope"] = s.CriticalSlope,
                ["minimumTemperature"] = s.MinimumTemperature,
                ["heatCapacity"] = s.IdealGasHeatCapacity is not { } cp
                        ? null
                        : new JsonObject
                        {
                            ["powers"] = Array(cp.Powers.ToArray().Select(c => (JsonNode?)c)),
                            ["modes"] = Array(cp.Modes.ToArray().Select(mode => Array([mode.C, mode.U]))),
                        },
            },
        }.ToJsonString(Indented) + "\n";
    }

    public static ModelDefinition Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        try
        {
            using var document = JsonDocument.Parse(json, Lenient);
            var root = new SavedMember(document.RootElement, "");
            if (root["format"].Text != FormatName)
            {
                throw root["format"].Wrong($"\"{FormatName}\"");
            }

            double version = root["version"].Number;
            if (version != Version)
            {
                throw new ArgumentException(
                    Invariant($"The model was saved in format version {version}, and this release reads version {Version}. ")
                        + "Update the package.",
                    nameof(json)
                );
            }

            return ParseVersion1(root);
        }
        catch (JsonException e) when (e.LineNumber is long line)
        {
            // The parser counts lines from 0, and the line's own text names the member.
            string text = SavedMember.Shortened(json.Split('\n').ElementAtOrDefault((int)line)?.Trim() ?? "");
            throw new ArgumentException(
                Invariant($"The text is not a saved model: it is not valid JSON at line {line + 1}, '{text}'."),
                nameof(json),
                e
            );
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            throw new ArgumentException($"The text is not a saved model: {e.Message}", nameof(json), e);
        }
    }

    public static ModelDefinition Read(string path)
    {
        using FileStream stream = File.OpenRead(path);
        return TextDecoding.ReadAtMost(stream, LargestFile) is { } bytes
            ? Parse(TextDecoding.Decode(bytes))
            : throw new ArgumentException($"'{path}' is not a saved model: it is larger than 1 MiB.", nameof(path));
    }

    private static ModelDefinition ParseVersion1(SavedMember root)
    {
        Substance substance = ParseSubstance(root["substance"]);
        Model model = root["model"].OneOf<Model>();
        AlphaKind alpha = root["alpha"].OneOf<AlphaKind>();

        // Editors reorder an object's members, so the parameters are looked up by name.
        SavedMember values = root["parameters"];
        string[] names = ["Tc", "pc", .. ModelDefinition.ShapeNames(model, alpha)];
        ModelParameter Parameter(string name) => new(name, name is "Tc" or "pc" ? values[name].Positive : values[name].Number);

        ModelParameter[] parameters = [.. names.Union(values.Names).Select(Parameter)];
        try
        {
            return new(model, substance, alpha, parameters);
        }
        catch (ArgumentException e)
        {
            string given = string.Join(", ", parameters.Skip(2).Select(p => Invariant($"\"{p.Name}\": {p.Value}")));
            throw new ArgumentException($"The \"parameters\" ({given}) do not suit the \"model\" and \"alpha\": {e.Message}", e);
        }
    }

    private static Substance ParseSubstance(SavedMember s)
    {
        string name = string.IsNullOrWhiteSpace(s["name"].Text) ? throw s["name"].Wrong("a name") : s["name"].Text;
        return new(name, s["criticalTemperature"].Positive, s["criticalPressure"].Positive)
        {
            Aliases = s["aliases"].IsMissing ? [] : [.. s["aliases"].Items.Select(alias => alias.Text)],
            Formula = s["formula"].OptionalText,
            CasNumber = s["casNumber"].OptionalText,
            Source = s["source"].OptionalText,
            CriticalMolarVolume = s["criticalMolarVolume"].Above(0),
            MolarMass = s["molarMass"].Above(0),
            AcentricFactor = s["acentricFactor"].Above(-1),
            CriticalSlope = s["criticalSlope"].Above(1),
            MinimumTemperature = s["minimumTemperature"].Above(0),
            IdealGasHeatCapacity = s["heatCapacity"].IsMissing ? null : ParseHeatCapacity(s["heatCapacity"]),
        };
    }

    private static IdealGasHeatCapacity ParseHeatCapacity(SavedMember cp)
    {
        static (double, double) Mode(SavedMember mode) =>
            mode.Items is [var c, var u] ? (c.Number, u.Positive) : throw mode.Wrong("two numbers");

        double[] powers = [.. cp["powers"].Items.Select(power => power.Number)];
        return powers.Length > 0
            ? IdealGasHeatCapacity.FromTerms(powers, [.. cp["modes"].Items.Select(Mode)])
            : throw cp["powers"].Wrong("at least one number");
    }
}
