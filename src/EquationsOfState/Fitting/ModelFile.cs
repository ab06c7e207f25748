using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace EquationsOfState;

/// <summary>The saved form of a <see cref="ModelDefinition"/>, described in docs/fitting.md. Every version must stay readable.</summary>
internal static class ModelFile
{
    private const string FormatName = "EquationsOfState.Model";
    private const int Version = 1,
        LargestFile = 1 << 20;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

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
            JsonNode root = JsonNode.Parse(json) ?? throw new JsonException("It is empty.");
            if ((string?)root["format"] != FormatName)
            {
                throw new JsonException($"Its \"format\" is not \"{FormatName}\".");
            }

            int version = (int)Required(root, "version");
            return version == Version
                ? ParseVersion1(root)
                : throw new ArgumentException(
                    Invariant(
                        $"The model was saved in format version {version}, and this release reads version {Version}. Update the package."
                    ),
                    nameof(json)
                );
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or FormatException)
        {
            throw new ArgumentException($"The text is not a saved model: {e.Message}", nameof(json), e);
        }
    }

    public static ModelDefinition Read(string path)
    {
        // Read to the limit and no further, as a device or pipe has no length to ask for.
        using var reader = new StreamReader(path);
        char[] text = new char[LargestFile + 1];
        int length = reader.ReadBlock(text);
        return length <= LargestFile
            ? Parse(new string(text, 0, length))
            : throw new ArgumentException($"'{path}' is not a saved model: it is larger than 1 MiB.", nameof(path));
    }

    public static void Write(string path, string text)
    {
        string target = Path.GetFullPath(path),
            temporary = Path.Join(Path.GetDirectoryName(target), $".{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew))
            {
                stream.Write(Encoding.UTF8.GetBytes(text));
                stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private static ModelDefinition ParseVersion1(JsonNode root)
    {
        JsonNode s = Required(root, "substance"),
            values = Required(root, "parameters");
        var substance = new Substance(
            (string)Required(s, "name")!,
            (double)Required(s, "criticalTemperature"),
            (double)Required(s, "criticalPressure")
        )
        {
            Aliases =
            [
                .. s["aliases"]?.AsArray().Select(alias => (string?)alias ?? throw new JsonException("An alias is null.")) ?? [],
            ],
            Formula = (string?)s["formula"],
            CasNumber = (string?)s["casNumber"],
            Source = (string?)s["source"],
            CriticalMolarVolume = (double?)s["criticalMolarVolume"],
            MolarMass = (double?)s["molarMass"],
            AcentricFactor = (double?)s["acentricFactor"],
            CriticalSlope = (double?)s["criticalSlope"],
            MinimumTemperature = (double?)s["minimumTemperature"],
            IdealGasHeatCapacity = s["heatCapacity"] is not { } cp
                ? null
                : IdealGasHeatCapacity.FromTerms(
                    Numbers(Required(cp, "powers")),
                    [
                        .. Required(cp, "modes")
                            .AsArray()
                            .Select(mode =>
                                Numbers(mode) is [double c, double u]
                                    ? (c, u)
                                    : throw new JsonException("A mode must be two numbers.")
                            ),
                    ]
                ),
        };

        // Editors reorder an object's members, so the parameters are looked up by name.
        (Model model, AlphaKind alpha) = (Name<Model>(root, "model"), Name<AlphaKind>(root, "alpha"));
        string[] names = ["Tc", "pc", .. ModelDefinition.ShapeNames(model, alpha)];
        return new(
            model,
            substance,
            alpha,
            [
                .. names
                    .Union(values.AsObject().Select(member => member.Key))
                    .Select(name => new ModelParameter(name, (double)Required(values, name))),
            ]
        );
    }

    private static JsonNode Required(JsonNode node, string name) =>
        node[name] ?? throw new JsonException($"\"{name}\" is missing.");

    private static double[] Numbers(JsonNode? node) =>
        [
            .. (node?.AsArray() ?? []).Select(item =>
                (double?)item is double value && double.IsFinite(value)
                    ? value
                    : throw new JsonException("A number is missing or too large.")
            ),
        ];

    private static T Name<T>(JsonNode node, string name)
        where T : struct, Enum =>
        (string?)Required(node, name) is { } text && Enum.GetNames<T>().Contains(text)
            ? Enum.Parse<T>(text)
            : throw new JsonException($"\"{name}\" must be one of {string.Join(", ", Enum.GetNames<T>())}.");
}
