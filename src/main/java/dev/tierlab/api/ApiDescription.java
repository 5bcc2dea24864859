package dev.tierlab.api;

import static org.springframework.http.MediaType.APPLICATION_PROBLEM_JSON_VALUE;

import dev.tierlab.analysis.advice.Advice;
import dev.tierlab.analysis.advice.FormComparison;
import dev.tierlab.analysis.advice.Robustness;
import dev.tierlab.analysis.document.AtlasDocument;
import dev.tierlab.analysis.document.CycleDocument;
import dev.tierlab.analysis.document.GameDocument;
import dev.tierlab.analysis.document.PlanDocument;
import dev.tierlab.analysis.document.SplitDocument;
import dev.tierlab.analysis.network.ReplayDocument;
import dev.tierlab.scenario.file.ScenarioFile;
import dev.tierlab.scenario.file.ScenarioSchema;
import dev.tierlab.scenario.usage.UsageReader;
import dev.tierlab.team.job.AnalysisService;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Completes the OpenAPI description with what all routes share, and what their signatures cannot say. */
@Component
class ApiDescription implements GlobalOpenApiCustomizer, GlobalOperationCustomizer {
    private static final String TOKEN = "token";

    static {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Arguments.TYPES.toArray(Class<?>[]::new));
    }

    private final RecordSchemas records = new RecordSchemas();

    @Override
    public Operation customize(Operation operation, HandlerMethod route) {
        records.visit(ResolvableType.forMethodParameter(route.getReturnType()));
        for (MethodParameter parameter : route.getMethodParameters()) {
            records.visit(ResolvableType.forMethodParameter(parameter));
            Arguments.queries(parameter.getParameterType())
                    .forEach(query -> operation.addParametersItem(new QueryParameter()
                            .name(query.name())
                            .description(query.description())
                            .schema(RecordSchemas.typed(query.type()))));
        }
        if (operation.getRequestBody() != null) {
            operation.getRequestBody().description(atMost(JsonBodies.MAX_BYTES));
        }
        Streams streams = route.getMethodAnnotation(Streams.class);
        if (streams != null) {
            describe(streams.value(), operation);
        }
        describeResponses(operation);
        return operation;
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                .title("TierLab")
                .version("1")
                .description(
                        "Scenarios, analyses and comments. Results are the JSON that the command line prints, in the scenario's units."
                                + " A scenario that is not shared with you answers 404. A summary names the role needed if it is more than viewer."
                                + " The scenario file's JSON Schema is at " + SchemaController.PATH + "."));
        api.security(List.of(new SecurityRequirement().addList(TOKEN)));
        Components components = api.getComponents();
        components.addSecuritySchemes(
                TOKEN,
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("A personal token from the Account page"));
        ModelConverters.getInstance(true).readAll(Problem.class).forEach(components::addSchemas);
        Stream.of(
                        Problem.class,
                        Advice.class,
                        Robustness.class,
                        FormComparison.class,
                        PlanDocument.class,
                        GameDocument.class,
                        SplitDocument.class,
                        AtlasDocument.class,
                        CycleDocument.class,
                        ReplayDocument.class,
                        SweepDocument.class,
                        ReportDocument.class)
                .map(ResolvableType::forClass)
                .forEach(records::visit);
        components.getSchemas().forEach(records::refine);
        ScenarioSchema.definitions(Components.COMPONENTS_SCHEMAS_REF)
                .forEachEntry((name, schema) ->
                        components.addSchemas(name, Json31.mapper().convertValue(schema, Schema.class)));
    }

    private static void describe(Streams.Payload payload, Operation operation) {
        switch (payload) {
            case SCENARIO_IN ->
                operation.requestBody(new RequestBody()
                        .required(true)
                        .description(atMost(ScenarioFile.MAX_BYTES))
                        .content(content(Api.JSON, "Scenario")));
            case USAGE_IN -> {
                operation.requestBody(new RequestBody()
                        .required(true)
                        .description(
                                "A usage file or an archive of them, told apart by content; or a form of usage files and a plans file. "
                                        + atMost(UsageReader.MAX_BYTES))
                        .content(new Content()
                                .addMediaType("application/octet-stream", new MediaType().schema(file()))
                                .addMediaType("multipart/form-data", new MediaType().schema(usageForm()))));
                operation
                        .getResponses()
                        .addApiResponse(
                                "429",
                                reason("You have " + UsageController.MAX_UPLOADS_PER_PERSON + " uploads under way"));
            }
            case SCENARIO_OUT -> {
                withEtag(success(operation).content(content(Api.JSON, "Scenario")));
                operation.getResponses().addApiResponse("304", reason("If-None-Match names this version"));
            }
        }
    }

    private static void describeResponses(Operation operation) {
        ApiResponses responses = operation.getResponses();
        List<Parameter> parameters = Objects.requireNonNullElse(operation.getParameters(), List.of());
        responses.addApiResponse("400", reason("Bad input"));
        responses.addApiResponse("401", reason("No token, or one that was revoked"));
        responses.addApiResponse("403", reason("Your role does not allow this"));
        for (Parameter parameter : parameters) {
            if (parameter.getIn().equals("path")) {
                responses.addApiResponse("404", reason("It does not exist, or is not shared with you"));
            } else if (parameter.getName().equals(HttpHeaders.IF_MATCH)) {
                parameter.required(true).description(Preconditions.IF_MATCH_HELP);
                withEtag(success(operation));
                responses.addApiResponse("412", reason("Someone has saved a newer version"));
                responses.addApiResponse("428", reason("If-Match is missing"));
            }
        }
        if (operation.getRequestBody() != null) {
            responses.addApiResponse("413", reason("The body is past the limit"));
            responses.addApiResponse("415", reason("The body's type is wrong"));
        }
        if (responses.containsKey("202")) {
            responses.addApiResponse(
                    "429", reason("You have " + AnalysisService.MAX_JOBS_PER_PERSON + " jobs waiting or running"));
        }
        responses.forEach((status, response) -> {
            if (status.startsWith("4")) {
                response.content(content(APPLICATION_PROBLEM_JSON_VALUE, "Problem"));
            } else if (status.equals("201") || status.equals("202")) {
                response.addHeaderObject(HttpHeaders.LOCATION, header("The path of what was made"));
            }
        });
    }

    private static ApiResponse success(Operation operation) {
        return Objects.requireNonNull(operation.getResponses().get("200"));
    }

    private static void withEtag(ApiResponse response) {
        response.addHeaderObject(HttpHeaders.ETAG, header("The version's number, in quotes"));
    }

    private static Header header(String description) {
        return new Header().description(description).schema(RecordSchemas.typed("string"));
    }

    private static ApiResponse reason(String description) {
        return new ApiResponse().description(description);
    }

    private static Content content(String type, String schema) {
        return new Content().addMediaType(type, new MediaType().schema(new Schema<>().$ref(schema)));
    }

    private static String atMost(long bytes) {
        return "At most " + bytes / 1_000_000 + " MB.";
    }

    private static Schema<?> file() {
        return RecordSchemas.typed("string").format("binary");
    }

    private static Schema<?> usageForm() {
        return RecordSchemas.typed("object")
                .addProperty(UsageBody.USAGE, RecordSchemas.typed("array").items(file()))
                .addProperty(UsageBody.PLANS, file())
                .addRequiredItem(UsageBody.USAGE);
    }
}
